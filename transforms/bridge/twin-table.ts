export interface Twin {
  /** The React package with the same exports and props. */
  react: string;
  /** Its version. Without one, the two packages are released together and the Vue package's range serves. */
  version?: string;
  /** The exports that it shares. */
  exports: RegExp;
  /** The props that it knows by another name. */
  props?: Record<string, string>;
  /** The props whose type is narrower than what it accepts. Their values are cast to the twin's own type. */
  narrowProps?: string[];
  /** The class names that only the Vue package writes. A project that mentions one keeps that package. */
  lostClasses?: RegExp;
}

const LUCIDE_ICON_CLASS = /\.lucide-[\w-]+-icon\b/;

export const TWINS: Record<string, Twin> = {
  'lucide-vue-next': { react: 'lucide-react', exports: /^[A-Z]/, lostClasses: LUCIDE_ICON_CLASS },
  '@lucide/vue': { react: 'lucide-react', exports: /^[A-Z]/, lostClasses: LUCIDE_ICON_CLASS },
  '@heroicons/vue': { react: '@heroicons/react', exports: /Icon$/ },
  '@tabler/icons-vue': { react: '@tabler/icons-react', exports: /^Icon./ },
  '@iconify/vue': {
    react: '@iconify/react',
    version: '^6.0.0',
    exports: /^(Icon|add(Icon|Collection|APIProvider)|(load|get|list)Icons?)$/,
    props: { horizontalFlip: 'hFlip', verticalFlip: 'vFlip', ariaHidden: 'aria-hidden' },
  },
  '@fortawesome/vue-fontawesome': {
    react: '@fortawesome/react-fontawesome',
    version: '^0.2.6',
    exports: /^FontAwesomeIcon$/,
    narrowProps: ['icon', 'size', 'rotation', 'flip', 'pull'],
  },
};

export const TWIN_PACKAGES = new Set(Object.values(TWINS).map(({ react }) => react));
