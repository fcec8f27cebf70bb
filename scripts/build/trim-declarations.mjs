// Takes out of the declaration files whatever no public name refers to. A user's compiler checks every line of
// a file that it loads, and the inner types name things, such as WeakRef, that the user's `lib` may lack.
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { root } from '../run.mjs';
import { declarationOf, entries } from './manifest.mjs';
import { ts } from './typescript.mjs';

const isOurs = ({ fileName }) => !relative(join(root, 'dist'), fileName).startsWith('..');

/** The `{ a, b }` of an import or an export, if the statement has one. */
function specifiersOf(statement) {
  const list = statement.importClause?.namedBindings ?? statement.exportClause;
  return list?.elements;
}

/** `declare global`, `import './x.js'` and `export * from './x.js'` have no name by which to be needed. */
const isAlwaysNeeded = (statement) =>
  ts.isGlobalScopeAugmentation(statement) ||
  (ts.isImportDeclaration(statement) && !statement.importClause) ||
  (ts.isExportDeclaration(statement) && !statement.exportClause) ||
  ts.isExportAssignment(statement);

/** Gives the statements and specifiers that the entries' exports lead to. */
function findNeeded(program) {
  const checker = program.getTypeChecker();
  const [needed, seen] = [new Set(), new Set()];

  function needSymbol(symbol) {
    if (!symbol || seen.has(symbol)) return;
    seen.add(symbol);
    for (const declaration of symbol.declarations ?? []) {
      if (ts.isSourceFile(declaration)) checker.getExportsOfModule(symbol).forEach(needSymbol);
      else if (isOurs(declaration.getSourceFile())) needDeclaration(declaration);
    }
    if (symbol.flags & ts.SymbolFlags.Alias) needSymbol(checker.getImmediateAliasedSymbol(symbol));
  }

  function needDeclaration(declaration) {
    const statement = ts.findAncestor(declaration, ({ parent }) => ts.isSourceFile(parent));
    const isNew = !needed.has(statement);
    needed.add(statement).add(declaration);
    if (isNew && !specifiersOf(statement)) needNamesIn(statement);
  }

  function needNamesIn(node) {
    const isWholeModule = ts.isImportTypeNode(node) && !node.qualifier;
    if (isWholeModule) needSymbol(checker.getSymbolAtLocation(node.argument.literal));
    if (ts.isIdentifier(node)) needSymbol(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, needNamesIn);
  }

  for (const file of program.getSourceFiles().filter(isOurs))
    file.statements.filter(isAlwaysNeeded).forEach(needDeclaration);
  for (const name of program.getRootFileNames())
    needSymbol(checker.getSymbolAtLocation(program.getSourceFile(name)));
  return needed;
}

function trimmedText(file, needed) {
  const statements = file.statements.filter((statement) => needed.has(statement));
  const texts = statements.map((statement) => {
    const specifiers = specifiersOf(statement);
    if (!specifiers) return statement.getFullText();
    const kept = specifiers.filter((one) => needed.has(one)).map((one) => one.getFullText());
    return (
      file.text.slice(statement.pos, specifiers.pos) + kept + file.text.slice(specifiers.end, statement.end)
    );
  });
  // Without this, a declaration file exports all that it declares, or is no module at all.
  if (!statements.some(ts.isExportAssignment)) texts.push('\nexport {};');
  return `${texts.join('').trim()}\n`;
}

export function trimDeclarations() {
  const options = { noLib: true, types: [], module: ts.ModuleKind.Preserve };
  const program = ts.createProgram(entries.map(declarationOf), options);
  const needed = findNeeded(program);
  for (const file of program.getSourceFiles().filter(isOurs))
    writeFileSync(file.fileName, trimmedText(file, needed));
}
