import type { Boot } from '../server/document';

export const boot = JSON.parse(document.querySelector('script#portico-boot')?.textContent ?? '') as Boot;

// Where chunks are depends on the subpath prefix, which is known at run time only.
__webpack_public_path__ = boot.assetBase;

// Modules read this while they load, so it cannot wait for the registry.
if (boot.env) {
  const publicURL = window.location.origin + boot.runtime.subpathPrefix;
  Object.assign(window, { env: { ...boot.env, publicURL, apiPath: boot.runtime.apiPath || publicURL } });
}
