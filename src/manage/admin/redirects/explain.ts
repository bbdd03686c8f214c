import type { Translate } from '../../../i18n/translate';
import type { CsvError } from './csv';
import type { FaultyRow } from './redirects-file';

export function explainFault({ row, fault, value }: FaultyRow, t: Translate): string {
  const problem = {
    source: t({ id: 'The old address must be a path that begins with a slash.' }),
    screen: t({ id: 'A screen has this address, so it cannot redirect.' }),
    target: t({ id: 'The new address must be a path, or begin with http.' }),
    loop: t({ id: 'An address cannot lead to itself.' }),
    repeated: t({ id: 'An earlier row sends this address elsewhere.' }),
    taken: t({ id: 'This address already leads elsewhere.' }),
    occupied: t({ id: 'An item has this address.' }),
    missing: t({ id: 'No item has this address.' }),
    external: t({ id: 'This backend does not redirect to other sites.' }),
  }[fault];
  return t({ id: 'Row {row}, “{value}”: {problem}' }, { row, value, problem });
}

export function explainCsvError({ reason, row }: CsvError, t: Translate): string {
  if (reason === 'workbook') return t({ id: 'This is a workbook. Save it as “CSV UTF-8”.' });
  if (reason === 'empty') return t({ id: 'The file holds no address that begins with a slash.' });
  if (reason === 'quotes') return t({ id: 'Row {row} has a quotation mark out of place.' }, { row });
  return t({ id: 'Row {row} is not in UTF-8. Save the file as “CSV UTF-8”.' }, { row });
}
