import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { cachedFolder } from "../harness/files.mjs";

const MIRROR = process.env.DEBIAN_MIRROR ?? "https://deb.debian.org/debian";

/** Downloads and unpacks a package, without installing it. `source` names its folder in Debian's pool. */
export function debianPackage(name, source) {
  return cachedFolder(`debian/${name}`, async (folder) => {
    console.error(`downloading ${name}`);
    const { name: archive, content } = dataArchive(throughApt(name, folder) ?? (await throughMirror(name, source)));
    writeFileSync(path.join(folder, archive), content);
    execFileSync("tar", ["-xf", archive], { cwd: folder });
    rmSync(path.join(folder, archive));
  });
}

function throughApt(name, folder) {
  if (spawnSync("apt-get", ["download", name], { cwd: folder }).status !== 0) return undefined;
  const file = path.join(folder, readdirSync(folder)[0]);
  const deb = readFileSync(file);
  rmSync(file);
  return deb;
}

/** For systems without apt, or whose release lacks the package. */
async function throughMirror(name, source) {
  const pool = `${MIRROR}/pool/main/${source[0]}/${source}/`;
  const listing = (await download(pool)).toString();
  const versions = listing.match(new RegExp(`(?<=href=")${name}_[^"]+_all\\.deb`, "g"));
  if (!versions) throw new Error(`${pool} has no ${name}. Set DEBIAN_MIRROR to a mirror that has.`);
  return download(pool + versions.at(-1));
}

async function download(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return Buffer.from(await response.arrayBuffer());
}

/** A .deb is an `ar` archive: 8 bytes of magic, then members with 60-byte headers, at even offsets. */
function dataArchive(deb) {
  for (let at = 8; at < deb.length; ) {
    const name = deb.toString("latin1", at, at + 16).replace(/[/ ]+$/, "");
    const size = Number(deb.toString("latin1", at + 48, at + 58));
    if (/^data\.tar[.\w]*$/.test(name)) return { name, content: deb.subarray(at + 60, at + 60 + size) };
    at += 60 + size + (size % 2);
  }
  throw new Error("The download is not a Debian package.");
}
