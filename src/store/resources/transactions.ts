import type { Transaction } from '../../api/types/administration';
import type { RequestAction } from '../../registry/types';

export const GET_TRANSACTIONS = 'GET_TRANSACTIONS';
export const REVERT_TRANSACTIONS = 'REVERT_TRANSACTIONS';

export function getTransactions(): RequestAction<Transaction[]> {
  return { type: GET_TRANSACTIONS, request: { op: 'get', path: '/@transactions' } };
}

export function revertTransactions(ids: string[]): RequestAction {
  return {
    type: REVERT_TRANSACTIONS,
    request: { op: 'patch', path: '/@transactions', data: { transaction_ids: ids } },
  };
}
