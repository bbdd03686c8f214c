import type { Config } from './config';

export type ConfigLoader = (config: Config) => Config;

export interface NamedLoader {
  /** How errors refer to the loader: an add-on's name, with the export where it is not the default. */
  name: string;
  load: ConfigLoader;
}

function run({ name, load }: NamedLoader, config: Config): Config {
  if (typeof load !== 'function') {
    throw new Error(
      `The config loader "${name}" is not a function. Export one that takes and returns the config.`,
    );
  }
  let result: Config | undefined;
  try {
    result = load(config);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`The config loader "${name}" threw: ${reason}. Fix it, or take it out of "addons".`, {
      cause,
    });
  }
  if (!result?.settings) {
    throw new Error(`The config loader "${name}" did not return the config. End it with "return config".`);
  }
  return result;
}

/**
 * Runs loaders in order. A loader may change the config or return a changed copy: either way `config` itself
 * ends up current, because modules hold on to that object.
 */
export function applyConfig(loaders: Array<ConfigLoader | NamedLoader>, config: Config): Config {
  loaders.forEach((loader, index) => {
    const named =
      typeof loader === 'function' ? { name: loader.name || `number ${index + 1}`, load: loader } : loader;
    Object.assign(config, run(named, config));
  });
  return config;
}
