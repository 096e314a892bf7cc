import type { Catalog } from '../catalog/catalog.js';

/** Answers about the catalog that was last asked about. Those about older catalogs are let go. */
export class CatalogMemo<Answer> {
  private catalog: Catalog | undefined;
  private answers = new Map<string, Answer>();

  for(catalog: Catalog): Map<string, Answer> {
    if (catalog !== this.catalog) this.answers = new Map();
    this.catalog = catalog;
    return this.answers;
  }
}
