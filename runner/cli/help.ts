export const HELP = `Migrate a Vue 3 repository to React.

Usage
  vueshift [paths…]            migrate in place; a path is a project, a folder or a file (default: .)
  vueshift list                the transforms in order, a line each
  vueshift build [paths…]      migrate into --out-dir and leave the sources alone
  vueshift watch [paths…]      build again on each change
  vueshift verify              compare the Vue and the React app in a browser (see its own --help)

Choosing
  -t, --only NAMES             these transforms only (comma list, repeatable; or a path to your own)
      --skip NAMES             all but these transforms
      --ignore-pattern GLOB    leave matching files as they are (repeatable)
      --config FILE            default: vueshift.config.{ts,js,mjs}

Writing
  -d, --dry                    write nothing; print a unified diff that \`git apply\` accepts
  -p, --print                  with --dry: print whole results
      --commit                 one commit of pure renames, so that history follows, then the edits
  -f, --force                  go on in a dirty tree, or outside git
      --format, --no-format    Prettier; the default is on only where the repository configures it
      --install                run the repository's own package manager afterwards
      --runtime SPEC           the version or path to depend on, instead of the bundled copy
      --report FILE            the report as .json or .html
      --out-dir DIR            for build and watch: where to write
      --no-cache               for build and watch: work everything out again

Running
  -c, --cpus N                 the number of worker threads
      --run-in-band            no worker threads
  -s, --silent                 print errors only
  -v, --verbose                also list every file and every diagnostic
  -h, --help
      --version

Exit status: 0 done, 1 some file could not be migrated, 2 wrong usage or a failed precondition.
`;
