- name: keeps the database in memory
  fails: the numbers go on after a recycle
  edits:
    - file: service.ts
      find: "= openDatabase()"
      replace: "= new Database(':memory:')"
    - file: service.ts
      find: "import { IInvoices }"
      replace: "import Database from 'libsql';\nimport { IInvoices }"
    - file: service.ts
      find: "  NextNumber("
      replace: "  constructor() { this.#db.exec('CREATE TABLE counters (shop TEXT PRIMARY KEY, last INTEGER)'); }\n  NextNumber("
- name: counts in a global variable
  fails: a number is stored before it is returned
  edits:
    - file: service.ts
      find: "return row.last;"
      replace: "const key = `last ${shop}`; const next = (Reflect.get(globalThis, key) ?? 0) + 1; Reflect.set(globalThis, key, next); return next;"
- name: trusts its own copy of the last number
  fails: two versions that run at once share one sequence
  edits:
    - file: service.ts
      find: "  NextNumber("
      replace: "  #seen = new Map<string, number>();\n  NextNumber("
    - file: service.ts
      find: "return row.last;"
      replace: "const next = (this.#seen.get(shop) ?? row.last - 1) + 1; this.#seen.set(shop, next); return next;"
- name: counts for all shops together
  fails: each shop counts up from 1
  edits:
    - file: service.ts
      find: ".run(shop)"
      replace: ".run('all')"
    - file: service.ts
      find: ".get(shop)"
      replace: ".get('all')"
- name: awaits between reading a number and writing the next
  fails: two versions that run at once share one sequence
  edits:
    - file: service.ts
      find: "NextNumber({ shop }: { shop: string }): number"
      replace: "async NextNumber({ shop }: { shop: string }): Promise<number>"
    - file: service.ts
      find: "'UPDATE counters SET last = last + 1 WHERE shop = ? RETURNING last'"
      replace: "'SELECT last + 1 AS last FROM counters WHERE shop = ?'"
    - file: service.ts
      find: "return row.last;"
      replace: "await new Promise((resolve) => setTimeout(resolve, 40)); this.#db.prepare('UPDATE counters SET last = ? WHERE shop = ?').run(row.last, shop); return row.last;"
- name: reads a file and writes it again, with no lock
  fails: two versions that run at once share one sequence
  edits:
    - file: service.ts
      find: "import { IInvoices }"
      replace: "import { readFileSync, writeFileSync } from 'node:fs';\nimport { dataDirectory } from 'wcf-workshop';\nimport { IInvoices }"
    - file: service.ts
      find: "readonly #db = openDatabase();"
      replace: "readonly #db = { close() {} };"
    - file: service.ts
      find: "NextNumber({ shop }: { shop: string }): number {"
      replace: |-
        NextNumber({ shop }: { shop: string }): number {
          const file = `${dataDirectory()}/${encodeURIComponent(shop)}.txt`;
          let last = 0;
          try { last = Number(readFileSync(file, 'utf8')); } catch {}
          writeFileSync(file, String(last + 1));
          return last + 1;
- name: adds 1 in one statement, and reads the result in the next
  fails: two versions that run at once share one sequence
  edits:
    - file: service.ts
      find: " RETURNING last';"
      replace: "'; this.#db.prepare(sql).run(shop);"
    - file: service.ts
      find: "prepare(sql).get(shop)"
      replace: "prepare('SELECT last FROM counters WHERE shop = ?').get(shop)"
