"""Creates the sites that are missing, then applies profiles and loads an export.

Plone's modules are imported inside the functions, because they need a configured Zope.
"""

import json
import sys
from importlib.util import find_spec
from pathlib import Path

FEATURES = ["plone.app.iterate:default", "plone.app.discussion:default"]


def apply_profile(site, name):
    setup = site.portal_setup
    if not setup.profileExists(name):
        sys.exit(f"There is no profile {name}. Is its package installed (--with)?")
    if setup.getLastVersionForProfile(name) == "unknown":
        setup.runAllImportStepsFromProfile(f"profile-{name}")


def add_volto_site(app, site_id, language):
    answers = {"title": site_id, "default_language": language, "portal_timezone": "UTC"}
    if find_spec("plone.exportimport"):
        from plone.distribution.api.site import create

        return create(app, "volto", {**answers, "site_id": site_id, "setup_content": True})

    # Distributions came with plone.exportimport, in Plone 6.1.
    from Products.CMFPlone.factory import addPloneSite

    profiles = ["plone.app.caching:default", "plonetheme.barceloneta:default", "plone.volto:default"]
    site = addPloneSite(app, site_id, setup_content=False, extension_ids=profiles, **answers)
    # plone.volto 5 gives pages these behaviors, and plone.volto 4 leaves that to the administrator.
    site.portal_types.Document.behaviors += ("plone.versioning", "volto.navtitle")
    return site


def create_site(app, site_id, languages):
    from plone.registry.interfaces import IRegistry
    from zope.component import getUtility

    print(f"Creating /{site_id}")
    site = add_volto_site(app, site_id, languages[0])
    for name in FEATURES:
        apply_profile(site, name)
    if len(languages) > 1:
        getUtility(IRegistry)["plone.available_languages"] = languages
        apply_profile(site, "plone.app.multilingual:default")


def load_settings(site, file):
    """Applies what `portico export` writes beside Plone's format. Content in a language needs that language first."""
    from plone.registry.interfaces import IRegistry
    from zope.component import getUtility
    from zope.schema.interfaces import ValidationError

    settings = json.loads(file.read_text("utf-8")) if file.exists() else {}
    registry = getUtility(IRegistry)
    # The languages that are available come before the default among them.
    for name in sorted(name for name in settings if name in registry):
        value, kind = settings[name], registry.records[name].field._type
        if value is not None and kind in (tuple, bytes):
            value = value.encode() if kind is bytes else tuple(value)
        try:
            registry[name] = value
        except ValidationError:
            print(f"Plone does not take the setting {name}, and keeps its own.")
    if settings.get("portico.multilingual"):
        apply_profile(site, "plone.app.multilingual:default")


def load_export(site, directory):
    if not find_spec("plone.exportimport"):
        sys.exit("--import needs plone.exportimport, which came with Plone 6.1.")
    from plone.exportimport.importers import get_importer

    print(f"Importing {directory}")
    load_settings(site, Path(directory) / "portico-settings.json")
    importer = get_importer(site)
    importer.import_site(Path(directory))
    if getattr(importer, "incomplete", None):
        sys.exit(f"{len(importer.incomplete)} items of {directory} could not be imported whole.")


def open_root(root=None):
    """Gives Zope's root, with a new request and the administrator logged in."""
    import Zope2
    from AccessControl.SecurityManagement import newSecurityManager
    from plone.app.discussion.interfaces import IDiscussionLayer
    from plone.restapi.interfaces import IPloneRestapiLayer
    from Testing.makerequest import makerequest
    from zope.globalrequest import setRequest
    from zope.interface import alsoProvides

    app = makerequest(Zope2.app() if root is None else root)
    app.REQUEST["PARENTS"] = [app]
    alsoProvides(app.REQUEST, IPloneRestapiLayer, IDiscussionLayer)
    setRequest(app.REQUEST)
    if app.acl_users.getUser("admin") is None:
        app.acl_users._doAddUser("admin", "admin", ["Manager"], [])
    newSecurityManager(None, app.acl_users.getUser("admin").__of__(app.acl_users))
    return app


def prepare(options):
    import transaction
    from AccessControl.SecurityManagement import noSecurityManager
    from zope.component.hooks import setSite
    from zope.globalrequest import clearRequest

    app = open_root()
    wanted = {"Plone": ["en"]}
    if options["multilingual"]:
        wanted["Multilingual"] = ["en", "de"]
    for site_id, languages in wanted.items():
        if site_id not in app.objectIds():
            transaction.commit()
            create_site(app, site_id, languages)
            transaction.commit()
            setSite(None)
            # The request caches this site's types, which Plone 6.0 would apply to the next site.
            app = open_root(app.aq_base)

    setSite(app.Plone)
    for name in options["profiles"]:
        apply_profile(app.Plone, name)
    if options.get("importDir"):
        load_export(app.Plone, options["importDir"])
    transaction.commit()

    setSite(None)
    clearRequest()
    noSecurityManager()
    app._p_jar.close()
