import { msg } from '../../translate';
import type { KnownError } from '../known';

const FIELD_ERRORS: KnownError[] = [
  [/cannot show a HEIC/, msg({ id: 'Most browsers cannot show a HEIC picture. Save it as a JPEG first.' })],
  [
    /This is not a JPEG|This is not an image|Invalid image file|UnidentifiedImageError/,
    msg({ id: 'This file is damaged, or is no picture that the site can read.' }),
  ],
  [/at most (?<count>\d+) million pixels/, msg({ id: 'A picture can have at most {count} megapixels.' })],
  [/can be at most (?<size>[\d.]+) MiB/, msg({ id: 'This is larger than the limit of {size} MiB.' })],
  [
    /end cannot be before the start|end date must be after start date/i,
    msg({ id: 'The end cannot be before the start.' }),
  ],
  [
    /cannot expire before|Expiration date must be after/i,
    msg({ id: 'The expiration date must be after the publishing date.' }),
  ],
  [/must be a whole number|Invalid int literal/, msg({ id: 'Enter a whole number.' })],
  [/must be a number|Invalid (float|decimal|number) literal/, msg({ id: 'Enter a number.' })],
  [/must be (?<limit>-?[\d.]+) or more/, msg({ id: 'Enter {limit} or more.' })],
  [/must be (?<limit>-?[\d.]+) or less/, msg({ id: 'Enter {limit} or less.' })],
  [/Value is too (big|long)/, msg({ id: 'This is too large or too long.' })],
  [/Value is too (small|short)/, msg({ id: 'This is too small or too short.' })],
  [/must be a date|Invalid (date|time)|expected a date/, msg({ id: 'Enter a complete date.' })],
  [
    /kind of address is not allowed|specified URI is not valid/,
    msg({ id: 'Enter a web address, like https://example.org.' }),
  ],
  [/must be one line/, msg({ id: 'Enter a single line.' })],
  [/not one of the choices/, msg({ id: 'This is not one of the choices.' })],
  [
    /^ValidationError: (This must be |This cannot hold|Constraint not satisfied|Object is of wrong type|Wrong contained type|Invalid value|Schema not|Not a container|The specified)/,
    msg({ id: 'This is not in the expected format.' }),
  ],
];

const CONTENT_ERRORS: KnownError[] = [
  [
    /The id ".*" .*(reserved\.|already in use)|already an item named .* in this folder|is reserved\./,
    msg({ id: 'This short name is reserved, or in use in this folder. Choose another.' }),
  ],
  [
    /The id ".*" (is not valid|is invalid|contains characters)|is not a legal name/,
    msg({
      id: 'A short name takes the letters a to z, digits, hyphens and dots, and begins with a letter or digit.',
    }),
  ],
  [
    /cannot be (added here|pasted here|put into)|Disallowed subobject type|Cannot create /,
    msg({ id: 'This kind of item cannot be put here.' }),
  ],
  [
    /moved into (itself|its own working copy)|cannot be pasted into itself/,
    msg({ id: 'An item cannot be moved into itself.' }),
  ],
  [
    /nest at most (?<count>\d+) levels/,
    msg({ id: 'This is nested too deeply. The limit is {count} levels.' }),
  ],
  [
    /at most (?<count>\d+) (items|aliases|criteria|values|paths)/,
    msg({ id: 'That is too many at once. The limit is {count}.' }),
  ],
  [
    /is locked|^ResourceLockedError:|Someone is editing/,
    msg({ id: 'Someone else is editing this item. Try again when they have finished.' }),
  ],
  [
    /ordering mismatch|There is no item ".*" to move/,
    msg({ id: 'The folder has changed meanwhile. Reload the page, then try again.' }),
  ],
  [
    /There is no (item|folder) |Content does not exist|Could not resolve object/,
    msg({ id: 'An item that this refers to no longer exists, or you may not see it.' }),
  ],
  [/^WorkflowException:|Invalid transition/, msg({ id: 'You cannot make this change of state here.' })],
  [/has a working copy already/, msg({ id: 'This item has a working copy already, or is one.' })],
  [
    /a version in the language|already translated into/,
    msg({ id: 'There is a translation into this language already.' }),
  ],
  [
    /Both items need a language|in a language’s folder/,
    msg({ id: 'Only items in the folder of a language can have translations.' }),
  ],
  [
    /folders of languages|Language Root Folders/,
    msg({ id: 'The folders of languages are always linked to each other.' }),
  ],
  [
    /The item at (?<path>\S+) is in the way/,
    msg({ id: 'The item at {path} is in the way of that language’s folder. Rename it first.' }),
  ],
];

const SITE_ERRORS: KnownError[] = [
  [
    /cannot remove your own access/,
    msg({ id: 'You cannot remove your own access. Ask someone else who can share this item.' }),
  ],
  [/is deleted\. Restore it first/, msg({ id: 'Its folder is deleted too. Restore that first.' })],
  [
    /another folder for the language|has been imported again/,
    msg({ id: 'This cannot be restored, because the site has it again.' }),
  ],
  [/^Wrong password:/, msg({ id: 'The current password is wrong.' })],
  [
    /Only a Manager|permission .*'?Manager'? role/,
    msg({ id: 'Only someone with the role Manager can do this.' }),
  ],
  [/without a user who has the role Manager/, msg({ id: 'The site must keep at least one Manager.' })],
  [/group cannot be inside itself/, msg({ id: 'A group cannot be inside itself.' })],
  [/There is no (user|group)|non-existing group/, msg({ id: 'This user or group no longer exists.' })],
  [/^InsufficientStorage:/, msg({ id: 'The server’s disk is full. Nothing was saved.' })],
  [
    /Another process, such as an import/,
    msg({ id: 'The site is busy with an import. Nothing was saved. Try again in a moment.' }),
  ],
];

/** The errors that only someone who is logged in can meet. In a folder `editing/`, visitors get no translations of them. */
export const EDITORS_ERRORS: KnownError[] = [...FIELD_ERRORS, ...CONTENT_ERRORS, ...SITE_ERRORS];
