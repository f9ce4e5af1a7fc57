import { emptyTables, MemoryStore } from "../../../host/store/memory.js";
import { storeContract } from "./contract.js";

storeContract(() => {
  const tables = emptyTables();
  return async (now) => new MemoryStore(tables, now);
});
