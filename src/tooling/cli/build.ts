import { compile, type CompileOptions } from '../razzle/compile';

export async function build(options: CompileOptions): Promise<void> {
  await compile(options);
  console.log(`Built in ${process.uptime().toFixed(1)} s. Start the site with "node build/server.js".`);
}
