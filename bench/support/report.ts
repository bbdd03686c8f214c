export const median = (values: number[]): number => percentile(values, 0.5);

export function percentile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * share;
  const below = sorted[Math.floor(position)] ?? NaN;
  return below + ((sorted[Math.ceil(position)] ?? NaN) - below) * (position % 1);
}

const figure = (value: number): string => String(Number(value.toPrecision(3)));

function cell(values: number[] | undefined, unit: string): string {
  if (!values?.length) return '';
  const [low, high] = [figure(Math.min(...values)), figure(Math.max(...values))];
  return `${figure(median(values))} ${unit}`.trim() + (low === high ? '' : ` (${low}–${high})`);
}

export interface Samples {
  portico: number[];
  volto?: number[];
}

export const REPORT_HEAD = '| Measure | Portico | Volto | Volto ÷ Portico |\n| --- | --- | --- | --- |';

/** Prints one row of the table: medians, with the range in brackets. */
export function report(measure: string, unit: string, { portico, volto }: Samples): void {
  const ratio = volto?.length && median(portico) > 0 ? figure(median(volto) / median(portico)) : '';
  console.log(`| ${measure} | ${cell(portico, unit)} | ${cell(volto, unit)} | ${ratio} |`);
}

/** Measures each subject once a round, swapping their order, so that drift in the machine hits both alike. */
export async function alternate<Subject extends { name: keyof Samples }, Result>(
  subjects: Subject[],
  rounds: number,
  measure: (subject: Subject) => Promise<Result>,
): Promise<(pick: (result: Result) => number | number[]) => Samples> {
  const results: Record<string, Result[]> = { portico: [], volto: [] };
  for (let round = 0; round < rounds; round++) {
    for (const subject of round % 2 ? subjects.toReversed() : subjects)
      results[subject.name].push(await measure(subject));
  }
  return (pick) => ({ portico: results.portico.flatMap(pick), volto: results.volto.flatMap(pick) });
}
