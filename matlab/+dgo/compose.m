function [solver, dgo_name] = compose(varargin)
%COMPOSE Build a DIRECT-type algorithm from parts.
%   SOLVER = dgo.compose(SLOT, CHOICE, ...) is a handle that is called like any
%   algorithm, as SOLVER(P, D, OPTS), and that dgo.benchmark, dgo.Search and
%   fmindirect accept. A slot that is left out takes its first choice.
%
%   'partition': how a box is divided, and where it is sampled
%     'trisect'           in three along all longest sides; at the centres
%     'trisect-one'       in three along one longest side; at the centres
%     'trisect-diagonal'  in three; at both ends of a diagonal
%     'bisect'            in two; at the centres
%     'bisect-diagonal'   in two; at 1/3 and 2/3 of a diagonal
%     'bisect-vertex'     in two; at 1/3 of a diagonal and at its far end. This
%                         partition also takes linear inequalities
%   'ranking': the score of a box. The default follows the partition's paper
%     'centre'            the value at its centre
%     'least', 'mean'     the least or the mean value of its samples
%     'blend'             the average of 'centre' and 'least'
%   'selection': which boxes are divided in an iteration
%     'hull'              those on DIRECT's convex hull, with all ties
%     'hull-one'          one box for each size on the hull
%     'ends'              the largest and the smallest box on the hull
%     'every-size'        the best box of each size
%     'large-sizes'       the best box of each of the 50n largest sizes
%     'front'             each box with a lower score than all larger boxes
%     'two-fronts'        those, and each box that is nearer to the best point
%                         than all larger boxes
%   'local': when a local search starts. OPTS.localsearch names its solver
%     'none'
%     'after-gain'        from the best point, whenever that has improved
%     'every-pick'        from the centre of each selected box
%     'parabola'          where a parabola through the three values of a
%                         division predicts a new best value
%
%   [SOLVER, NAME] = dgo.compose(...) also returns its name, such as
%   'bisect+blend+hull+none', which works wherever an algorithm's name does.
%
%   Example:
%     solver = dgo.compose('partition', 'bisect', 'selection', 'two-fronts');
%     [f, x] = solver(@(x) sum(abs(x - 1)), [-5 5; -5 5], struct('maxevals', 2000))
%
%   See also dgo.benchmark, dgo.algorithms, dgo.solve.

dgo_name = dgo.internal.request('compose', varargin{:});
% The handle holds only text, which dgo.internal.solvername reads back.
solver = @(varargin) dgo.solve(dgo_name, varargin{:});
end
