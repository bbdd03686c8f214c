import Libsql from 'libsql';

export type Param = string | number | boolean | Buffer | null | undefined;

/** Searches build their SQL, so the number of distinct statements has no bound of its own. */
const KEPT_STATEMENTS = 500;

// libsql aborts the process on a boolean.
function bind(params: Param[]): Array<string | number | Buffer | null> {
  return params.map((param) => (typeof param === 'boolean' ? Number(param) : (param ?? null)));
}

export function isBusy(error: unknown): boolean {
  return String((error as { code?: unknown } | null)?.code).startsWith('SQLITE_BUSY');
}

/** One connection to SQLite. Every call is synchronous, so nothing interleaves with a transaction. */
export class Database {
  private readonly connection: Libsql.Database;
  private readonly statements = new Map<string, Libsql.Statement>();
  private changes = 0;
  private committed: Array<() => void> = [];

  constructor(file: string, journal: 'WAL' | 'DELETE' | 'OFF' = 'WAL') {
    this.connection = new Libsql(file);
    this.exec(`PRAGMA busy_timeout = 10000; PRAGMA journal_mode = ${journal}`);
    this.exec(`PRAGMA synchronous = ${journal === 'OFF' ? 'OFF' : 'FULL'}`);
    this.exec('PRAGMA foreign_keys = ON; PRAGMA temp_store = FILE; PRAGMA cache_size = -16000');
    this.exec('PRAGMA journal_size_limit = 16777216');
  }

  private use<Result>(sql: string, action: (statement: Libsql.Statement) => Result): Result {
    let statement = this.statements.get(sql);
    if (!statement) {
      if (this.statements.size >= KEPT_STATEMENTS) this.statements.clear();
      this.statements.set(sql, (statement = this.connection.prepare(sql)));
    }
    try {
      return action(statement);
    } catch (error) {
      // libsql does not reset a statement that failed.
      this.statements.delete(sql);
      throw error;
    }
  }

  exec(script: string): void {
    this.connection.exec(script);
  }

  all<Row>(sql: string, ...params: Param[]): Row[] {
    return this.use(sql, (statement) => statement.all(bind(params)) as Row[]);
  }

  get<Row>(sql: string, ...params: Param[]): Row | undefined {
    const found = this.use(sql, (statement) => statement.get(bind(params)));
    if (!found) return undefined;
    const { _metadata, ...row } = found as Record<string, unknown>;
    return row as Row;
  }

  /** Hands over rows until `visit` returns false, and tells whether it has seen them all. */
  scan<Row>(sql: string, params: Param[], visit: (row: Row) => boolean): boolean {
    return this.use(sql, (statement) => {
      for (const row of statement.iterate(bind(params))) {
        if (visit(row as Row)) continue;
        // An unfinished statement would hold on to its snapshot. `get` is libsql's only way to reset it.
        statement.get(bind(params));
        return false;
      }
      return true;
    });
  }

  /** The first column of the first row. */
  value<Value>(sql: string, ...params: Param[]): Value | undefined {
    return Object.values(this.get<Record<string, Value>>(sql, ...params) ?? {})[0];
  }

  /** The first column of every row. */
  column<Value>(sql: string, ...params: Param[]): Value[] {
    return this.all<Record<string, Value>>(sql, ...params).map((row) => Object.values(row)[0] as Value);
  }

  run(sql: string, ...params: Param[]): { changes: number; id: number } {
    this.changes += 1;
    const { changes, lastInsertRowid } = this.use(sql, (statement) => statement.run(bind(params)));
    return { changes, id: Number(lastInsertRowid) };
  }

  /** Differs after any write, by this connection or another. */
  revision(): string {
    return `${this.changes}.${this.value<number>('PRAGMA data_version')}`;
  }

  /** Runs `step` once the open transaction is committed, and never if that is undone. */
  afterCommit(step: () => void): void {
    this.committed.push(step);
  }

  private commit(): void {
    this.exec('COMMIT');
    for (const step of this.committed.splice(0)) step();
  }

  private rollBack(): void {
    this.changes += 1;
    this.committed = [];
    // On a full disk, SQLite has rolled back already.
    if (this.connection.inTransaction) this.exec('ROLLBACK');
  }

  /** Runs `work` as one transaction, or as part of the one that is open. A read sees one snapshot. */
  transaction<Result>(work: () => Result, mode: 'write' | 'read' = 'write'): Result {
    if (this.connection.inTransaction) return work();
    this.exec(mode === 'write' ? 'BEGIN IMMEDIATE' : 'BEGIN');
    try {
      const result = work();
      if (mode === 'write' && result instanceof Promise) throw new Error('A write cannot be asynchronous.');
      this.commit();
      return result;
    } catch (error) {
      this.rollBack();
      throw error;
    }
  }

  /** A transaction that spans awaits. Only for a connection that serves nothing else meanwhile. */
  async longTransaction<Result>(work: () => Promise<Result>, mode: 'write' | 'read'): Promise<Result> {
    this.exec(mode === 'write' ? 'BEGIN IMMEDIATE' : 'BEGIN');
    try {
      const result = await work();
      this.commit();
      return result;
    } catch (error) {
      this.rollBack();
      throw error;
    }
  }

  close(): void {
    try {
      // libsql lets go of the file only once its statements are collected, which may be never.
      this.exec('PRAGMA wal_checkpoint(PASSIVE)');
    } catch {
      // The log stays, and the next connection reads it.
    }
    this.statements.clear();
    this.connection.close();
  }
}
