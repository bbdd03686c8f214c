import path from 'node:path';

/** Volto's own themes, by any path that leads through its package or its checkout. */
const VOLTO_THEMES = /\bvolto\/(\.\.\/)?theme\/themes\/?$/;

const FOLDER = /^(\s*@(themesFolder|siteFolder|fontPath)\s*:\s*)(['"])((?:\.\.?|~@root|~@package)\/.*?)\3/gm;

/**
 * A `theme.config` may name its folders by relative paths. Less takes those from Semantic's own folder, so they hold
 * only while that package and Volto's lie in the project's `node_modules`. This makes them hold wherever those are.
 */
export function anchorFolders(config: string, root: string): string {
  return config.replace(FOLDER, (_all, start: string, name: string, _quote: string, folder: string) => {
    // Fonts are named from a file two folders deep in one of Volto's themes.
    if (name === 'fontPath')
      return `${start}"${folder.replace(/^\.\.\/\.\.\/(?=@\{theme\})/, '~volto-themes/')}"`;
    if (VOLTO_THEMES.test(folder)) return `${start}"~volto-themes"`;
    // Less would cancel an alias against the `..` after it, and then lose the way to each `url()` in that folder.
    const anchored = folder.startsWith('~')
      ? path.join(root, folder.replace(/^~@\w+/, 'src'))
      : path.join(root, 'node_modules/semantic-ui-less', folder);
    return start + JSON.stringify(anchored.replaceAll(path.sep, '/'));
  });
}

interface LessPlugins {
  addPreProcessor(processor: {
    process(source: string, extra: { fileInfo: { filename: string } }): string;
  }): void;
}

/** A Less plugin that applies `anchorFolders` to every `theme.config`. */
export function themeFoldersPlugin(root: string): object {
  return {
    install(_less: unknown, plugins: LessPlugins): void {
      plugins.addPreProcessor({
        process: (source, { fileInfo }) =>
          path.basename(fileInfo.filename) === 'theme.config' ? anchorFolders(source, root) : source,
      });
    },
  };
}
