// Starts the command line or a worker. Each is one script, with V8's bytecode for it kept in a file beside it.
// Parsing and compiling them anew would be a third of a small build. scripts/bundle.js writes both files.
import fs = require('node:fs');
import path = require('node:path');
import url = require('node:url');
import vm = require('node:vm');

/** A script cannot load modules by itself, so it is a function that is given the means. */
type Program = (
  module: { exports: unknown },
  require: NodeJS.Require,
  ownUrl: string,
  importModule: (specifier: string) => Promise<unknown>,
) => void;

interface Launched {
  exports: unknown;
  /** Keeps the bytecode of all that has run so far, for later launches. */
  saveBytecode(): void;
}

function launch(name: string): Launched {
  const filename = path.join(__dirname, `${name}.program`);
  // Bytecode suits only the build of Node that made it. Any other compiles the script as usual.
  const bytecode = `${filename}.${process.version}-${process.platform}-${process.arch}`;
  const cachedData = fs.existsSync(bytecode) ? fs.readFileSync(bytecode) : undefined;
  // The script is all ASCII, and this is the quickest way to read that.
  const script = new vm.Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData });
  const program: Program = script.runInThisContext();
  const module = { exports: {} };
  program(module, require, url.pathToFileURL(filename).href, (specifier) => import(specifier));
  return { exports: module.exports, saveBytecode: () => fs.writeFileSync(bytecode, script.createCachedData()) };
}

// As a worker's own script, it is told which program to run.
if (require.main === module) launch(process.argv[2] ?? '');

export = launch;
