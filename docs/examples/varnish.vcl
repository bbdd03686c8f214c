vcl 4.1;

import directors;

probe ready {
  .url = "/ok";
  .interval = 1s;
  .timeout = 2s;
  .window = 3;
  .threshold = 2;
  .initial = 2;
}

backend replica1 { .host = "127.0.0.1"; .port = "3001"; .probe = ready; }
backend replica2 { .host = "127.0.0.1"; .port = "3002"; .probe = ready; }

# The replicas, which send a PURGE after each change.
acl portico_hosts {
  "127.0.0.1";
  "::1";
}

sub vcl_init {
  new portico = directors.round_robin();
  portico.add_backend(replica1);
  portico.add_backend(replica2);
}

sub vcl_recv {
  if (req.method == "PURGE") {
    # A web server on the same host passes on everybody's requests, and marks them.
    if (client.ip !~ portico_hosts || req.http.X-Forwarded-For ~ ",") {
      return (synth(403));
    }
    # Any change may show in any listing or menu. Only the build's own files stay.
    ban("obj.http.Cache-Control !~ immutable");
    return (synth(200));
  }
  set req.backend_hint = portico.backend();
  # Portico trusts this hop, so a client's own forwarded host must not get through.
  unset req.http.X-Forwarded-Host;
  if (req.method != "GET" && req.method != "HEAD") {
    return (pass);
  }
  if (req.url !~ "^/static/" && (req.http.Authorization || req.http.Cookie ~ "(^|; *)auth_token=")) {
    return (pass);
  }
  # Pages vary by cookie. Dropping the ones that Portico does not read lets visitors share them.
  if (req.http.Cookie ~ "(^|; *)I18N_LANGUAGE=") {
    set req.http.Cookie = regsub(req.http.Cookie, "^(.*; *)?(I18N_LANGUAGE=[^;]*).*$", "\2");
  } else {
    unset req.http.Cookie;
  }
  return (hash);
}

sub vcl_backend_fetch {
  # A retry goes to the replica that was not tried last, even before the probe has noticed a failure.
  if (bereq.retries % 2 == 1) {
    set bereq.backend = replica1;
  } elsif (bereq.retries > 0) {
    set bereq.backend = replica2;
  }
}

sub vcl_backend_response {
  # While Plone is down, keep serving the page that is stored.
  if (beresp.status >= 500 && bereq.is_bgfetch) {
    return (abandon);
  }
  set beresp.grace = 24h;
  # Hold back a page until it is whole, so that a replica that dies midway can be retried.
  if (beresp.http.Content-Type ~ "^text/html") {
    set beresp.do_stream = false;
  }
}

sub vcl_backend_error {
  # Never a write: it may have happened.
  if ((bereq.method == "GET" || bereq.method == "HEAD") && bereq.retries < 2) {
    return (retry);
  }
}
