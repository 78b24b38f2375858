// A file with no modules. Compiled, never run.
/// <reference types="angular-kin" />
/// <reference types="angular-kin/aria" />
/// <reference types="angular-kin/patterns" />
/// <reference types="angular-kin/testing" />
/// <reference types="angular-kin/inspector" />

class Shelf extends kin.ParentController<Book> {}
class Book extends kin.ChildController<Shelf> {
  title = '';
  changes: kin.Stream<string> = kin.emitter<string>();
}

angular.module('library', [kin.default, kinAria.default, kinPatterns.tabsModule]);
const shelf = kinTesting.mount('<my-shelf></my-shelf>').controller<Shelf>();
const texts: string[] = [shelf.children[0].title, kinInspector.inspectText()];
// @ts-expect-error a book has no such member
shelf.children[0].pages;
// @ts-expect-error the library has no such member
kin.nothing;
