/**
 * React Router is one file, whose components are made by calls and named by assignments. A bundler must keep both,
 * and with them most of the data router. Marked as free of effects, they stay only where a site uses them.
 */
export default function shakeRouter(source: string): string {
  return source
    .replace(/^\w+\.displayName = "\w+";$/gm, '')
    .replace(/^(var \w+ = )(?=React\d*\.(?:forwardRef|memo|createContext)\()/gm, '$1/* @__PURE__ */ ');
}
