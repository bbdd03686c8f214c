import { compile, type CompileOptions } from '../razzle/compile';

export async function build({ fast }: CompileOptions): Promise<void> {
  await compile({ fast });
  console.log(`Built in ${process.uptime().toFixed(1)} s. Start the site with "node build/server.js".`);
}
