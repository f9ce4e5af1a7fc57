export const common = () => ({
  // Text that is not Reckoner's to word, such as the message of an error that the host threw.
  verbatim: "{text}",
  // One item of a list in another message.
  quoted: "“{text}”",
  "did-you-mean": "Did you mean “{name}”?",
  "other-input": "For {label}, type “{input}”.",
  "other-spelling": "For {label}, write “{spelling}”.",
  "too-large-to-work-with": "This is past the limit on size or nesting.",
  "internal-fault": "Reckoner has a fault and could not calculate this: {cause}",
});
