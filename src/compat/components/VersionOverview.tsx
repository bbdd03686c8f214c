import type { ReactNode } from 'react';

/** The fields of `@system` that are versions, and the product that each is of. */
const PRODUCTS = {
  plone_version: 'Plone',
  plone_restapi_version: 'plone.restapi',
  cmf_version: 'CMF',
  zope_version: 'Zope',
  python_version: 'Python',
  pil_version: 'PIL',
};

type Field = keyof typeof PRODUCTS;

/** Lists the backend's software, from the answer to `getSystemInformation`. */
export function VersionOverview(system: Partial<Record<Field, string>>): ReactNode {
  const known = (Object.keys(PRODUCTS) as Field[]).filter((field) => system[field]);
  if (known.length === 0) return null;
  return (
    <ul>
      {known.map((field) => (
        <li key={field}>{`${PRODUCTS[field]} ${system[field]}`}</li>
      ))}
    </ul>
  );
}
