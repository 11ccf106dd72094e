import { expect } from 'chai';
import { XMCDACategories } from '../../../src/formats/xmcda/xmcda-categories.js';
import { CatsAndProfs } from '../../../src/model/cats-and-profs.js';
import { XMCDAErrorsManager } from '../../../src/model/errors-manager.js';
import { ArgumentError, InvalidInputError } from '../../../src/model/errors.js';
import { in2, nest } from './samples.js';

const category = (id, rank, active = '') =>
  nest(`category id="${id}"`, active, nest(Number.isInteger(rank) ? 'rank/integer' : 'rank/real', rank));
const limit = (id, lower, upper) =>
  nest(
    'categoryProfile',
    nest('alternativeID', id),
    nest('limits', nest('lowerCategory/categoryID', lower), nest('upperCategory/categoryID', upper)),
  );
const profiles = (...limits) => nest('categoriesProfiles', ...limits);
const oneLine = (xml) => xml.replace(/\n */g, '');

function collecting() {
  const errors = new XMCDAErrorsManager('COLLECT');
  return { reader: new XMCDACategories(errors), errors: errors.getErrors() };
}

describe('XMCDACategories', () => {
  it('orders categories by rank, the largest being the worst, and writes them best first', () => {
    const io = new XMCDACategories();
    const order = io.readCategories(
      in2(
        nest(
          'categories',
          category('Good', 1),
          category('Bad', 7),
          category('Old', 7, nest('active', false)),
          category('Fair', 2.5),
        ),
      ),
    );
    expect([...order]).to.deep.equal(['Bad', 'Fair', 'Good']);
    expect([...io.getInactiveCategories()]).to.deep.equal(['Old']);
    expect(oneLine(io.writeCategories(order))).to.equal(
      nest('categories', category('Good', 1), category('Fair', 2), category('Bad', 3)),
    );
  });

  it('reports each faulty category once and skips it', () => {
    const { reader, errors } = collecting();
    const faulty = [
      '<category/>',
      nest('category id="B"/active', false),
      nest('category id="C"/rank/label', 'x'),
      category('A', 2),
      category('D', 1),
    ];
    expect([...reader.readCategories(nest('categories', category('A', 1), ...faulty))]).to.deep.equal(['A']);
    expect(errors).to.have.length(5);
    [/no id/, /"B".*no <rank>/, /"C".*number/, /"A".*repeated/, /"D".*same rank as "A"/].forEach((cause, k) =>
      expect(errors[k]).to.match(cause),
    );
  });

  it('has live sets, which a refused call leaves as they were', () => {
    const io = new XMCDACategories();
    const live = io.getCategories();
    io.setCategories(['A']);
    io.setCategories(live.add('B'));
    expect(() => live.add(undefined)).to.throw(ArgumentError);
    expect(() => io.setCategories(['C', ''])).to.throw(ArgumentError);
    expect(() => io.readCategories(nest('categories', category('C', 1), category('D', 1)))).to.throw(InvalidInputError);
    expect([...live]).to.deep.equal(['A', 'B']);
  });

  it('chains profiles given in any order, and writes them worst first', () => {
    const io = new XMCDACategories();
    const read = io.readProfiles(profiles(limit('q', 'B', 'C'), limit('p', 'A', 'B')));
    expect([...read.getCategories()]).to.deep.equal(['A', 'B', 'C']);
    expect([[...io.getProfiles()], [...io.getCategories()]]).to.deep.equal([['p', 'q'], []]);
    expect(oneLine(io.writeProfiles(read))).to.equal(profiles(limit('p', 'A', 'B'), limit('q', 'B', 'C')));
  });

  it('gives nothing for separate chains', () => {
    const { reader, errors } = collecting();
    expect(reader.readProfiles(profiles(limit('p', 'A', 'B'), limit('q', 'C', 'D'))).isEmpty()).to.equal(true);
    expect(errors).to.have.length(1);
  });

  it('places profiles among the stored categories', () => {
    const { reader, errors } = collecting();
    reader.setCategories(['A', 'B', 'C', 'D']);
    const read = reader.readUsingCategories(
      profiles(limit('x', 'A', 'C'), limit('y', 'Z', 'A'), limit('q', 'B', 'C'), limit('r', 'B', 'C')),
    );
    expect([[...read.getCategories()], read.getProfileUp('B'), read.isComplete()]).to.deep.equal([
      ['A', 'B', 'C', 'D'],
      'q',
      false,
    ]);
    expect([...reader.getProfiles()]).to.deep.equal(['q']);
    expect(errors.join('\n')).to.match(/"x".*not directly above.*\n.*"y".*unknown category "Z"\n.*"r"[^\n]*$/);
  });

  it('refuses under any strategy to write a profile that lacks a neighbour', () => {
    const open = new CatsAndProfs();
    open.addCategory('A');
    open.addProfile('p');
    expect(() => collecting().reader.writeProfiles(open)).to.throw(ArgumentError, /"p"/);
  });

  it('writes comparisons of neighbours, and empty elements for empty lists', () => {
    const io = new XMCDACategories();
    expect(oneLine(io.writeComparisons(['A', 'B']))).to.equal(
      nest('categoriesComparisons/pairs/pair', nest('initial/categoryID', 'A'), nest('terminal/categoryID', 'B')),
    );
    expect(io.writeComparisons(['A'])).to.equal(nest('categoriesComparisons', '<pairs/>'));
    expect(io.writeCategories([])).to.equal('<categories/>');
  });
});
