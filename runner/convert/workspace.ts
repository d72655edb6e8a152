// Each package has a survey of its own. This adds to it what the other packages of the run mean for it.
import { posix } from 'node:path';
import { describeFile, type FileFacts } from '../../transforms/pipeline';
import type { Alias, ProjectSetup } from '../../transforms/project/setup';
import { parseJson } from '../../transforms/project/source/json';
import { specifiersIn } from '../../transforms/survey/facts';
import { isUnder } from '../paths';
import type { Snapshot } from '../project/files';
import { isComponent, type Package } from '../project/packages';

/** An import of one package's component by another package. Its paths start at the run's root. */
interface Link {
  user: Package;
  specifier: string;
  owner: Package;
  component: string;
}

/** Its paths start at the package's folder, and so begin with `../`. */
export interface Surroundings {
  paths: string[];
  selected: string[];
  facts: Record<string, FileFacts>;
  aliases: Alias[];
}

const OTHER_PACKAGES = '(other packages).js';

export class Workspace {
  private readonly byName = new Map<string, Package>();
  private readonly links: Link[];
  private readonly read: (path: string) => string;

  constructor(packages: Package[], snapshot: Snapshot) {
    const files = snapshot.view('', []);
    this.read = (path) => files.read(path) ?? '';
    for (const pkg of packages) {
      const name = parseJson<{ name?: string }>(this.read(posix.join(pkg.folder, 'package.json')))?.name;
      if (name) this.byName.set(name, pkg);
    }
    const owners = new Map(
      packages.flatMap((pkg) => pkg.chosen.filter(isComponent).map((file) => [posix.join(pkg.folder, file), pkg])),
    );
    this.links = packages.length > 1 ? packages.flatMap((user) => this.linksFrom(user, owners)) : [];
  }

  /** A package whose components all become React in this run is no longer a Vue library. */
  adjust(setup: ProjectSetup): ProjectSetup {
    const becomesReact = (pkg: Package) => {
      const components = pkg.sources.filter(isComponent).length;
      return components && components === pkg.chosen.filter(isComponent).length;
    };
    const reactPackages = [...this.byName].flatMap(([name, pkg]) => (becomesReact(pkg) ? name : []));
    return { ...setup, reactPackages, vuePackages: setup.vuePackages.filter((name) => !reactPackages.includes(name)) };
  }

  around(pkg: Package): Surroundings {
    const local = (path: string) => posix.relative(`/${pkg.folder}`, `/${path}`);
    const found: Surroundings = { paths: [], selected: [], facts: {}, aliases: [] };
    for (const { specifier, owner, component } of this.links.filter(({ user }) => user === pkg)) {
      // The files that share its name decide what it will be called.
      const stem = component.slice(0, -'.vue'.length).toLowerCase();
      const namesakes = owner.paths
        .map((file) => posix.join(owner.folder, file))
        .filter((path) => path.toLowerCase().startsWith(stem));
      found.paths.push(...namesakes.map(local));
      found.selected.push(local(component));
      found.facts[local(component)] = describeFile({ path: local(component), source: this.read(component) });
      if (!specifier.startsWith('.')) found.aliases.push({ find: specifier, replacement: local(component) });
    }
    // What a caller out there passes is unknown, which is what a bare import says.
    const imports = this.links.filter(({ owner }) => owner === pkg).map(({ component }) => `./${local(component)}`);
    if (imports.length)
      found.facts[OTHER_PACKAGES] = { ...describeFile({ path: OTHER_PACKAGES, source: '' }), imports };
    return { ...found, paths: [...new Set(found.paths)] };
  }

  private linksFrom(user: Package, owners: Map<string, Package>): Link[] {
    return user.sources.flatMap((file) => {
      const importer = posix.join(user.folder, file);
      const source = this.read(importer);
      return (/\.vue['"]/.test(source) ? specifiersIn(source) : []).filter(isComponent).flatMap((specifier) => {
        const component = this.candidates(specifier, importer).find((path) => owners.has(path));
        const owner = component && owners.get(component);
        return owner && owner !== user ? [{ user, specifier, owner, component }] : [];
      });
    });
  }

  private candidates(specifier: string, importer: string): string[] {
    if (specifier.startsWith('.')) return [posix.join(posix.dirname(importer), specifier)];
    const named = [...this.byName].filter(([name]) => isUnder(name, specifier));
    return named.map(([name, { folder }]) => posix.join(folder, specifier.slice(name.length + 1)));
  }
}
