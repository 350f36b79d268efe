- name: keeps only the latest watcher
  fails: every watcher of a lot hears of a new highest bid
  edits:
    - {
        file: service.ts,
        find: "this.#watchers.get(lot) ?? new Set()",
        replace: "new Set<Watcher>()",
      }
- name: tells the watchers of every lot
  fails: nobody hears of other lots, or of refused bids
  edits:
    - {
        file: service.ts,
        find: "this.#watchers.get(lot) ?? []",
        replace: "new Set([...this.#watchers.values()].flatMap((set) => [...set]))",
      }
- name: never forgets a watcher
  fails: a client that closes or vanishes stops watching
  edits:
    - { file: service.ts, find: "watchers.delete(watcher)", replace: "{}" }
