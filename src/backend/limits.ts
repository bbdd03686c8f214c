const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const MIB = 1024 * 1024;

/** What the backend refuses to go past. docs/embedded-backend.md and embedded-services.md list each. */
export const LIMITS = {
  /** A JSON body from a user who may write, files in base64 included. Larger files go by TUS. */
  bodyBytes: 64 * MIB,
  /** A JSON body sent to an endpoint that visitors can reach. */
  publicBodyBytes: MIB,
  /** The stored fields of one item, without its files. */
  itemBytes: 8 * MIB,
  fileBytes: 4096 * MIB,
  /** A JSON file of an export that is read whole. The two that grow with the number of items are streamed. */
  importJsonBytes: 128 * MIB,
  /** An export in a ZIP file: its files, and their size unpacked, in all and as a multiple of the archive's. */
  zipFiles: 1_000_000,
  zipBytes: 64 * 1024 * MIB,
  zipRatio: 100,
  /** Small archives may unpack to this size whatever their ratio. */
  zipFreeBytes: 256 * MIB,
  imagePixels: 100_000_000,
  /** Levels of objects and lists in any JSON. */
  jsonDepth: 100,
  /** Values in the JSON of one request. */
  jsonValues: 1_000_000,
  htmlDepth: 512,
  blockDepth: 16,
  folderDepth: 64,
  nameLength: 255,
  batchSize: 10_000,
  /** A batch of whole items rather than summaries. */
  fullBatchSize: 500,
  fullBatchBytes: 32 * MIB,
  queryCriteria: 50,
  /** Values in all the rows of a listing's query. */
  queryValues: 2000,
  queryWords: 32,
  /** Past this, a search for text gives its results newest first, in place of ranking them. */
  rankingMs: 250,
  /** So few results are ranked however busy the machine is. */
  alwaysRanked: 200,
  /** Past this, it is refused. */
  searchMs: 2000,
  /** Items that one request copies, those inside folders included. */
  copiedItems: 10_000,
  navigationDepth: 10,
  navigationEntriesPerFolder: 1000,
  /** Past this many entries, no more folders are opened. */
  navigationEntries: 10_000,
  /** Failed logins within `loginWindowMs`: for one name from one address, and for one address in all. */
  loginFailures: 10,
  loginFailuresPerAddress: 100,
  loginWindowMs: 5 * MINUTE,
  sessionSeconds: 12 * 3600,
  /** How long a write waits for another process, such as an import, to finish its own. */
  writeWaitMs: 10_000,

  lockSeconds: 24 * 3600,
  aliasBytes: 16 * MIB,
  aliasesPerRequest: 50_000,
  aliasLength: 2000,
  /** How long an unfinished upload waits for its next part. */
  uploadMs: 24 * HOUR,
  shortestPassword: 8,
  longestPassword: 1024,
  resetLinkMs: 24 * HOUR,
  invitationMs: 7 * 24 * HOUR,
  /** Portraits are scaled down to fit a square of this many pixels a side. */
  portraitSide: 512,
  logoBytes: 2 * MIB,
  /** The text of a comment, or of a message through the contact form. */
  messageLength: 10_000,
  mailTimeoutMs: 10_000,
  /** Each rate is a number of requests in this time, from one user or else one address. */
  rateWindowMs: 10 * MINUTE,
  contactRate: 10,
  registrationRate: 10,
  resetRate: 10,
  commentRate: 30,
} as const;
