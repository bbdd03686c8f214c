import type { Boot } from '../server/document';

export const boot = JSON.parse(document.getElementById('portico-boot')?.textContent ?? '') as Boot;

// Where chunks are depends on the subpath prefix, which is known at run time only.
__webpack_public_path__ = boot.assetBase;
