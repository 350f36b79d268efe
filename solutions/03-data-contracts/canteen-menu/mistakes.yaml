- name: copies every property of the recipe
  fails: the name is sent, and the cost and the supplier are not
  edits:
    - {
        file: contract.ts,
        find: "Price: decimal",
        replace: "Price: decimal, Cost: decimal, Supplier: string",
      }
- name: makes the allergens one string
  fails: a screen gets the list of allergens
  edits:
    - { file: contract.ts, find: "array(string)", replace: "string" }
