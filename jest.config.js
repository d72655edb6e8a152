/** @type {import('jest').Config} */
module.exports = {
  roots: ['<rootDir>/__tests__'],
  testMatch: ['**/*.test.[jt]s?(x)'],
  transform: { '\\.m?[jt]sx?$': '<rootDir>/__tests__/support/compile-for-jest.js' },
  // Packages that ship only ES modules are compiled too.
  transformIgnorePatterns: [
    '/node_modules/(?!(globby|p-limit|yocto-queue|slash|unicorn-magic|is-path-inside|@sindresorhus|oxc-parser)/)',
    '<rootDir>/dist/',
  ],
  moduleNameMapper: {
    '^@vueshift/runtime$': '<rootDir>/runtime/src/index.ts',
    '^@vueshift/runtime/(\\w+)$': '<rootDir>/runtime/src/$1/index.ts',
    '^unicorn-magic/node$': '<rootDir>/node_modules/unicorn-magic/node.js',
  },
  // Under jsdom, packages would otherwise resolve to their browser builds, which jest cannot load.
  testEnvironmentOptions: { customExportConditions: ['node', 'node-addons'] },
  setupFiles: ['<rootDir>/__tests__/support/text-encoder.js'],
  testTimeout: 600_000,
  // Browser tests mostly wait, so even two cores have room for a worker each.
  maxWorkers: '100%',
};
