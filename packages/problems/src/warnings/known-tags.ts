const words = (text: string): string[] => text.trim().split(/\s+/);

/** The block tags that some standard or common tool gives a meaning. Case does not matter. */
export const KNOWN_TAGS: ReadonlySet<string> = new Set([
  // JSDoc
  ...words(`abstract access alias arg argument async augments author borrows callback class
    classdesc const constant constructor constructs copyright default defaultvalue deprecated desc
    description emits enum event example exception exports extends external file fileoverview fires
    func function generator global hideconstructor host ignore implements inheritdoc inner instance
    interface kind lends license link listens member memberof method mixes mixin module name
    namespace override overview package param private prop property protected public readonly
    requires return returns see since static summary this throws todo tutorial type typedef var
    variation version virtual yield yields`),
  // TypeScript
  ...words(`import internal jsx jsxFrag jsxImportSource jsxRuntime overload satisfies template`),
  // TSDoc and TypeDoc
  ...words(`alpha beta category categoryDescription decorator defaultValue document eventProperty
    expand experimental group groupDescription hidden inheritDoc inline label mergeModuleWith
    packageDocumentation privateRemarks remarks sealed typeParam useDeclaredType`),
  // Closure Compiler, minifiers and test runners
  ...words(`define dict export externs final flow format nocollapse noinline nosideeffects preserve prettier
    record struct suppress unrestricted __PURE__ __NO_SIDE_EFFECTS__ jest-environment
    vitest-environment`),
  'suppressWarnings',
]);
