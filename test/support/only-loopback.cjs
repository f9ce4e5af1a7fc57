// Preloaded into a process under test, so that no name is ever looked up. Those under direct.test lead to loopback.
const dns = require("node:dns");

const { lookup } = dns;
dns.lookup = (name, options, callback) => {
  if (name === "127.0.0.1" || name.endsWith(".direct.test")) return lookup("127.0.0.1", options, callback);
  process.nextTick(callback, Object.assign(new Error("No such host."), { code: "ENOTFOUND" }));
};
