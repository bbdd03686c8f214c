import { msg } from '../translate';

/**
 * A message of Plone's or of the embedded backend's, and the sentence that a person reads instead. The pattern is
 * tried on `Type: message`, and its named groups fill the sentence's placeholders.
 */
export type KnownError = [pattern: RegExp, sentence: string];

/** The errors that a visitor can meet. Those of editors are in `editing/known.ts`. */
export const VISITORS_ERRORS: KnownError[] = [
  [
    /no mail server set up|MailHost is not configured/,
    msg({ id: 'This site cannot send mail, because no mail server is set up.' }),
  ],
  [
    /the mail server failed|^(SMTP\w+|MailHostError|ConnectionRefusedError|gaierror):/,
    msg({ id: 'The mail server did not take the mail. Please try again later.' }),
  ],
  [/has no email address|No email address is registered/, msg({ id: 'This account has no email address.' })],
  [
    /not an email address|must be (an|one) email address|valid email address|EmailAddressInvalid/,
    msg({ id: 'Enter an email address, like name@example.org.' }),
  ],
  [
    /^ValidationError: .*(is required|Required input is missing|is a required field)/,
    msg({ id: 'This field is required.' }),
  ],
  [
    /Property '[^']*' is required|RequiredMissing|Missing from or message/,
    msg({ id: 'A required field is empty.' }),
  ],
  [
    /password has (?<least>\d+) to (?<most>\d+) characters/,
    msg({ id: 'A password needs {least} to {most} characters.' }),
  ],
  [
    /password must contain at least (?<count>\d+)/,
    msg({ id: 'A password needs at least {count} characters.' }),
  ],
  [
    /(at most|must have 1 to) (?<count>\d+) characters/,
    msg({ id: 'Use at most {count, plural, one {# character} other {# characters}}.' }),
  ],
  [/at most (?<count>\d+) words/, msg({ id: 'Use at most {count} words.' })],
  [/search took too long/, msg({ id: 'The search took too long. Try longer or more specific words.' })],
  [
    /The name ".*" is taken|login name you selected is already in use|group name you entered already exists/,
    msg({ id: 'This name is taken or not allowed. Choose another.' }),
  ],
  [
    /A name has 2 to 100|group name you entered is not valid/,
    msg({ id: 'A name needs at least two characters: the letters a to z, digits, or . _ - + @' }),
  ],
  [
    /does not let people register|need AddPortalMember/,
    msg({ id: 'This site does not take registrations.' }),
  ],
  [
    /^(Unknown|Expired) Token:/,
    msg({ id: 'This link has expired, has been used, or is for another user name.' }),
  ],
  [/^Invalid credentials:/, msg({ id: 'The user name or the password is wrong.' })],
];
