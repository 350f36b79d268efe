import type { WebBody } from '../../web/web-message.ts';
import type { XmlElement } from '../../xml/element.ts';
import { elementsOf } from '../../xml/element-maker.ts';
import type { EntitySet, Model, Navigation, Property } from '../model/model.ts';
import { ODATA_NS, xmlBody } from './vocabulary.ts';

const edm = elementsOf(ODATA_NS.edm);
const edmx = elementsOf(ODATA_NS.edmx);

/** A foreign key, from the set that holds it. */
type Reference = readonly [dependent: EntitySet, toOne: Navigation];

/** `$metadata`: what WSDL is to a SOAP service. */
export function metadataBody({ name, namespace, sets }: Model): WebBody {
  const references = sets.flatMap((set) =>
    set.navigations.filter(({ isMany }) => !isMany).map((navigation): Reference => [set, navigation]),
  );
  const container = edm('EntityContainer', { Name: name }, [
    ...sets.map((set) => edm('EntitySet', { Name: set.name, EntityType: `${namespace}.${set.typeName}` })),
    ...references.map((reference) => associationSet(reference, namespace)),
  ]);
  const schema = edm('Schema', { Namespace: namespace }, [
    ...sets.map((set) => entityType(set, namespace)),
    ...references.map((reference) => association(reference, namespace)),
    container.setAttribute('IsDefaultEntityContainer', 'true', ODATA_NS.metadata),
  ]);
  const services = edmx('DataServices', {}, [schema]).setAttribute('DataServiceVersion', '1.0', ODATA_NS.metadata);
  const root = edmx('Edmx', { Version: '1.0' }, [services]);
  return xmlBody(root.declare('edmx', ODATA_NS.edmx).declare('m', ODATA_NS.metadata));
}

function entityType({ typeName, key, properties, navigations }: EntitySet, namespace: string): XmlElement {
  return edm('EntityType', { Name: typeName }, [
    edm('Key', {}, key.map(propertyRef)),
    ...properties.map(({ name, type, isNullable, maxLength, precision, scale }) =>
      edm('Property', {
        Name: name,
        Type: type.name,
        Nullable: isNullable,
        MaxLength: maxLength,
        Precision: precision,
        Scale: scale,
      }),
    ),
    ...navigations.map(({ name, association, isMany }) =>
      edm('NavigationProperty', {
        Name: name,
        Relationship: `${namespace}.${association}`,
        FromRole: isMany ? 'Principal' : 'Dependent',
        ToRole: isMany ? 'Dependent' : 'Principal',
      }),
    ),
  ]);
}

function association([dependent, { association, target, pairs }]: Reference, namespace: string): XmlElement {
  const isOptional = pairs.some(({ from }) => from.isNullable);
  const own = target.key.flatMap((part) => pairs.filter(({ to }) => to === part).map(({ from }) => from));
  const constraint = edm('ReferentialConstraint', {}, [
    edm('Principal', { Role: 'Principal' }, target.key.map(propertyRef)),
    edm('Dependent', { Role: 'Dependent' }, own.map(propertyRef)),
  ]);
  return edm('Association', { Name: association }, [
    edm('End', { Role: 'Principal', Type: `${namespace}.${target.typeName}`, Multiplicity: isOptional ? '0..1' : '1' }),
    edm('End', { Role: 'Dependent', Type: `${namespace}.${dependent.typeName}`, Multiplicity: '*' }),
    // A constraint can only describe a foreign key that refers to the primary key.
    ...(own.length === target.key.length && own.length === pairs.length ? [constraint] : []),
  ]);
}

function associationSet([dependent, { association, target }]: Reference, namespace: string): XmlElement {
  return edm('AssociationSet', { Name: association, Association: `${namespace}.${association}` }, [
    edm('End', { Role: 'Principal', EntitySet: target.name }),
    edm('End', { Role: 'Dependent', EntitySet: dependent.name }),
  ]);
}

function propertyRef({ name }: Property): XmlElement {
  return edm('PropertyRef', { Name: name });
}
