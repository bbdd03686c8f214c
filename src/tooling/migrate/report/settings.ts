import type { Finding } from '../finding';
import type { TracedSettings } from './trace-settings';

const BY_VARIABLE = 'Set RAZZLE_INTERNAL_API_PATH.';

/** Volto's settings that Portico's own pages do not follow, and what takes the place of each. */
const INSTEAD = new Map([
  ['isMultilingual', 'Portico asks the backend whether the site is multilingual.'],
  ['devProxyToApiPath', BY_VARIABLE],
  ['internalApiPath', BY_VARIABLE],
  ['proxyRewriteTarget', 'Set RAZZLE_PUBLIC_URL.'],
  ['port', 'Set PORT.'],
  ['host', 'Set HOST.'],
  ['legacyTraverse', 'Portico always uses ++api++.'],
  ['websockets', 'Portico opens no WebSocket to the backend.'],
  ['notSupportedBrowsers', 'Portico shows no notice about old browsers.'],
  ['serverConfig', 'Portico writes the document itself. Add middleware through settings.expressMiddleware.'],
  ['maxResponseSize', 'Portico streams files, and so needs no such limit.'],
  ['useEmailAsLogin', "Portico follows the backend's security settings."],
  ['showSelfRegistration', "Portico follows the backend's security settings."],
  [
    'richtextEditorSettings',
    'Portico has no Draft.js editor. Add elements, marks and buttons through settings.slate.',
  ],
]);

/** Whether code reads `owner.name`, rather than only sets it or spreads it into its own new value. */
function isRead(text: string, owner: string, name: string): boolean {
  const word = name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const member = String.raw`\b${owner}[?!]?(?:\.${word}\b|(?:\.)?\[['"]${word}['"]\])(?!\s*=[^=])`;
  const destructured = String.raw`\b${word}\b[^{};]{0,400}\}\s*=\s*[\w.?]*\b${owner}\b`;
  return new RegExp(`${member}|${destructured}`).test(text);
}

/** The settings that add-ons or the project change to no effect. `texts` is the code that might read them. */
export function settingsFindings(
  { authors, inVain }: TracedSettings,
  layers: string[],
  texts: { portico: string; layers: string },
): Finding[] {
  const setters = new Map<string, Set<string>>();
  for (const [key, names] of authors) {
    const setting = /^settings\.(slate\.)?[^.]+/.exec(key)?.[0];
    const own = names.map((name) => name.replace(/:.*/, '')).filter((name) => layers.includes(name));
    if (setting && own.length > 0) setters.set(setting, new Set([...(setters.get(setting) ?? []), ...own]));
  }
  return [...setters].flatMap(([setting, names]) => {
    const [owner = '', name = ''] = setting.split('.').slice(-2);
    const isVain = inVain.includes(setting);
    if (!isVain && !INSTEAD.has(name) && isRead(texts.portico, owner, name)) return [];
    const instead = INSTEAD.get(name) ?? (isVain ? "Portico's own pages do not follow it." : undefined);
    if (!instead && isRead(texts.layers, owner, name)) return [];
    const advice = instead ?? 'No code of Portico or of the site was found to read it.';
    return { subject: setting, advice: `Set by ${[...names].join(', ')}. ${advice}` };
  });
}
