- name: fills the list whenever it is empty
  fails: a removed category stays removed
  edits:
    - file: service.ts
      find: "  GetCategories("
      replace: "  constructor() { if (categories.length === 0) categories.push('For sale', 'Wanted', 'Free'); }\n  GetCategories("
- name: resets the list in the constructor
  fails: a category that one client adds, another sees
  edits:
    - file: service.ts
      find: "  GetCategories("
      replace: "  constructor() { categories.splice(0, Infinity, 'For sale', 'Wanted', 'Free'); }\n  GetCategories("
- name: hides the doubles in the reply
  fails: a removed category stays removed
  edits:
    - file: service.ts
      find: "  GetCategories("
      replace: "  constructor() { categories.push('For sale', 'Wanted', 'Free'); }\n  GetCategories("
    - file: service.ts
      find: "return categories;"
      replace: "return [...new Set(categories)];"
