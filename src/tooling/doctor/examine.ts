import { readEnvironment } from '../../server/environment';
import { checkDisk } from './disk';
import type { Finding } from './finding';
import { checkAddress, checkAsManager, checkBackend, checkServer } from './outside';

/** Checks a deployment from outside in. It stops where the next check would only repeat a problem. */
export async function examine(given: string | undefined, variables: NodeJS.ProcessEnv): Promise<Finding[]> {
  const { runtime, port, backendUrl, dataDir } = readEnvironment(variables);
  const url = (given ?? (runtime.publicURL || `http://127.0.0.1:${port}${runtime.subpathPrefix}`)).replace(
    /\/+$/,
    '',
  );
  if (!/^https?:\/\/./.test(url) || !URL.parse(url))
    throw new Error(`"${url}" is no address such as https://www.example.org.`);
  const visit = { url, login: variables.PORTICO_DOCTOR_LOGIN };
  const findings: Finding[] = [];
  for (const check of [checkServer, checkBackend]) {
    const finding = await check(visit);
    findings.push(finding);
    if (finding.verdict === 'problem') return findings;
  }
  findings.push(...(await checkAddress(visit)), ...(await checkAsManager(visit)));
  return backendUrl ? findings : [...findings, await checkDisk(dataDir)];
}
