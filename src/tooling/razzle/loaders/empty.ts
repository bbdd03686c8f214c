/** Leaves a module's code out of this bundle. Whatever is imported from it is undefined. */
export default function empty(): string {
  return 'module.exports = {};';
}
