import assert from "node:assert/strict";
import { test } from "node:test";
import { projectFileOf } from "../src/share/archive.js";

// Written by Python's zipfile. Each has a comment, and holds images/old.gns3 and then project.gns3.
const ARCHIVES = {
  stored:
    "UEsDBBQAAAAAAAAAIQAC3XQMBAAAAAQAAAAPAAAAaW1hZ2VzL29sZC5nbnMzZGlza1BLAwQUAAAAAAAAACEAtgfD6A8AAAAPAAAADAAAAHByb2plY3QuZ25zM3sibmFtZSI6ICJsYWIifVBLAQIUAxQAAAAAAAAAIQAC3XQMBAAAAAQAAAAPAAAAAAAAAAAAAACAAQAAAABpbWFnZXMvb2xkLmduczNQSwECFAMUAAAAAAAAACEAtgfD6A8AAAAPAAAADAAAAAAAAAAAAAAAgAExAAAAcHJvamVjdC5nbnMzUEsFBgAAAAACAAIAdwAAAGoAAAACAGhp",
  deflated:
    "UEsDBBQAAAAAAAAAIQAC3XQMBAAAAAQAAAAPAAAAaW1hZ2VzL29sZC5nbnMzZGlza1BLAwQUAAAACAAAACEAtgfD6BEAAAAPAAAADAAAAHByb2plY3QuZ25zM6tWykvMTVWyUlDKSUxSqgUAUEsBAhQDFAAAAAAAAAAhAALddAwEAAAABAAAAA8AAAAAAAAAAAAAAIABAAAAAGltYWdlcy9vbGQuZ25zM1BLAQIUAxQAAAAIAAAAIQC2B8PoEQAAAA8AAAAMAAAAAAAAAAAAAACAATEAAABwcm9qZWN0LmduczNQSwUGAAAAAAIAAgB3AAAAbAAAAAIAaGk=",
  zip64:
    "UEsDBC0AAAAAAAAAIQAC3XQM//////////8PABQAaW1hZ2VzL29sZC5nbnMzAQAQAAQAAAAAAAAABAAAAAAAAABkaXNrUEsDBC0AAAAIAAAAIQC2B8Po//////////8MABQAcHJvamVjdC5nbnMzAQAQAA8AAAAAAAAAEQAAAAAAAACrVspLzE1VslJQyklMUqoFAFBLAQItAy0AAAAAAAAAIQAC3XQM//////////8PABQAAAAAAAAAAACAAQAAAABpbWFnZXMvb2xkLmduczMBABAABAAAAAAAAAAEAAAAAAAAAFBLAQItAy0AAAAIAAAAIQC2B8Po//////////8MABwAAAAAAAAAAACAAf////9wcm9qZWN0LmduczMBABgADwAAAAAAAAARAAAAAAAAAEUAAAAAAAAAUEsGBiwAAAAAAAAALQAtAAAAAAAAAAAAAgAAAAAAAAACAAAAAAAAAKcAAAAAAAAAlAAAAAAAAABQSwYHAAAAADsBAAAAAAAAAQAAAFBLBQYAAAAAAgACAKcAAACUAAAAAgBoaQ==",
};
/** Its project file is 100,000 spaces. */
const SWOLLEN =
  "UEsDBBQAAAAAAAAAIQAC3XQMBAAAAAQAAAAPAAAAaW1hZ2VzL29sZC5nbnMzZGlza1BLAwQUAAAACAAAACEALfB5ynMAAACghgEADAAAAHByb2plY3QuZ25zM+3BMQEAAADCoCrrn9IaHkABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAArwZQSwECFAMUAAAAAAAAACEAAt10DAQAAAAEAAAADwAAAAAAAAAAAAAAgAEAAAAAaW1hZ2VzL29sZC5nbnMzUEsBAhQDFAAAAAgAAAAhAC3wecpzAAAAoIYBAAwAAAAAAAAAAAAAAIABMQAAAHByb2plY3QuZ25zM1BLBQYAAAAAAgACAHcAAADOAAAAAgBoaQ==";

const blob = (/** @type {string} */ base64) => new Blob([Buffer.from(base64, "base64")]);

for (const [kind, archive] of Object.entries(ARCHIVES)) {
  test(`the project file is taken from a ${kind} archive`, async () => {
    assert.equal(await (await projectFileOf(blob(archive), 1000))?.text(), '{"name": "lab"}');
  });
}

test("a project file past the limit is not unpacked", async () => {
  assert.equal(await projectFileOf(blob(SWOLLEN), 99_999), undefined);
  assert.equal((await projectFileOf(blob(SWOLLEN), 100_000))?.size, 100_000);
});

test("an archive that is cut off gives nothing, and one with any byte changed never throws", async () => {
  const bytes = Buffer.from(ARCHIVES.zip64, "base64");
  for (let at = 0; at < bytes.length - 22; at++) {
    assert.equal(await projectFileOf(new Blob([bytes.subarray(0, at)]), 1000), undefined);
    await assert.doesNotReject(projectFileOf(new Blob([bytes.with(at, bytes[at] ^ 0xff)]), 1000));
  }
});
