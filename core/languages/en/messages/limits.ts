export const limits = () => ({
  "values-too-deep": "Lists and structs can nest {most} deep.",
  "too-much-work": "This takes more work than the limit for one calculation.",
  "calculation-stopped": "The calculation was stopped.",
  "list-too-long": "The limit for a list is {most, number} items.",
  "string-too-long": "The limit for a string is {most, number} characters.",
  "too-many-units-shown": "The limit is {most, number} units for one answer.",
});
