import { examine } from '../doctor/examine';

export async function doctor(url: string | undefined): Promise<void> {
  const findings = await examine(url, process.env);
  for (const { verdict, subject, text, remedy } of findings) {
    console.log(`${verdict.padEnd(8)}${subject}: ${text}`);
    if (remedy) console.log(`${' '.repeat(8)}${remedy}`);
  }
  if (findings.some(({ verdict }) => verdict === 'problem')) process.exitCode = 1;
}
