"""Starts Zope once, prepares the sites and serves them. cli.ts gives the options as JSON."""

import json
import logging
import os
import shutil
import signal
import socket
import sys
import threading
import warnings
from pathlib import Path

sys.dont_write_bytecode, write_bytecode = True, sys.dont_write_bytecode
import sites  # noqa: E402 (imported here, so that it leaves no __pycache__ among the sources)

sys.dont_write_bytecode = write_bytecode

ZOPE_CONF = """
instancehome {home}
<zodb_db main>
  <blobstorage>
    blob-dir {home}/var/blobs
    <filestorage>
      path {home}/var/Data.fs
    </filestorage>
  </blobstorage>
  cache-size 50000
  mount-point /
</zodb_db>
<dos_protection>
  form-memory-limit 64MB
</dos_protection>
"""


def end_with_parent():
    while os.read(sys.stdin.fileno(), 1024):
        pass
    os.kill(os.getpid(), signal.SIGTERM)


def claim_port(port):
    """Takes the port before the slow start, so that a busy one is reported at once."""
    try:
        return socket.create_server(("127.0.0.1", port))
    except OSError as error:
        sys.exit(f"Cannot listen on port {port}: {os.strerror(error.errno)}. Choose another with --port.")


def claim_home(home):
    from zc.lockfile import LockError, LockFile

    home.mkdir(parents=True, exist_ok=True)
    try:
        return LockFile(str(home / "lock"))
    except LockError:
        sys.exit(f"Another Plone is running in {home.parent}. Stop it, or choose another --dir.")


def start_zope(home):
    import Zope2.utilities
    from Zope2.Startup.run import make_wsgi_app

    for name in ("etc", "var", "cache"):
        (home / name).mkdir(exist_ok=True)
    shutil.copy(Path(Zope2.utilities.__file__).parent / "skel/etc/site.zcml", home / "etc")
    (home / "etc/zope.conf").write_text(ZOPE_CONF.format(home=str(home).replace("$", "$$")))
    return make_wsgi_app({}, str(home / "etc/zope.conf"))


def main(options):
    for name in (signal.SIGTERM, signal.SIGINT):
        signal.signal(name, lambda *_: sys.exit(0))
    threading.Thread(target=end_with_parent, daemon=True).start()
    warnings.simplefilter("ignore")
    logging.basicConfig(level=logging.ERROR)

    home = Path(options["dir"]) / "instance"
    listener = claim_port(options["port"]) if options["serve"] else None
    lock = claim_home(home)
    if options["fresh"]:
        shutil.rmtree(home / "var", ignore_errors=True)
    (home / "cache").mkdir(exist_ok=True)
    os.environ["CHAMELEON_CACHE"] = str(home / "cache")
    os.environ.setdefault("zope_i18n_compile_mo_files", "true")
    # Compiling the catalogues of all 60 languages would make the first start much longer.
    os.environ.setdefault("zope_i18n_allowed_languages", "en de")

    print("Starting Plone")
    application = start_zope(home)
    import Zope2
    from waitress import create_server
    from ZPublisher.httpexceptions import HTTPExceptionHandler

    try:
        sites.prepare(options)
        if listener:
            server = create_server(HTTPExceptionHandler(application), sockets=[listener], threads=2)
            print(f"Plone is serving at http://127.0.0.1:{listener.getsockname()[1]}/Plone")
            server.run()
    finally:
        Zope2.DB.close()
        lock.close()


main(json.loads(sys.argv[1]))
