function tests = test_fitting()
% Residuals through every front door of the host, and lsqdirect.
tests = localfunctions();
end

function r = decay(X)
t = (0:9)';
r = X(1, :) .* exp(-t * X(2, :)) - 2 * exp(-0.3 * t) + 0.01 * sin(7 * t.^2);
end

function r = with_holes(x)
r = NaN;
if x(1) < 2.4
  r = reshape(decay(x), 2, 5);
end
end

function OPTS = short(varargin)
OPTS = struct('maxevals', 150, 'showits', 0, varargin{:});
end

function test_every_way_to_give_residuals_gives_one_fit()
D = [0 5; 0 1];
P.residuals = @decay;
[f, x, ~, info] = DIRECT_auto(P, D, short());
assert_near(x, [2; 0.3], 0.02);
assert_near(f, sum(decay(x).^2), 1e-15);
assert_equal(size(info.jacobian), [10 2]);
[~, ~, ~, vectorized] = DIRECT_auto(P, D, short('vectorized', true));
[~, ~, ~, counted] = DIRECT_auto(@decay, D, short('residuals', 10));
s = dgo.Search('DIRECT_auto', D, short('residuals', 10));
while ~s.done()
  s.tell(decay(s.ask()));
end
[~, ~, ~, told] = s.result();
assert_equal([vectorized.stderr, counted.stderr, told.stderr], repmat(info.stderr, 1, 3));
end

function test_one_nan_fails_a_point_and_samples_serve_as_a_prior()
P.residuals = @with_holes;
[f, ~, ~, info] = without_warnings(P, short('samples', true));
assert(info.failed > 0);
assert_equal(size(info.samples.residuals), [10 info.evaluations]);
assert(without_warnings(P, short('prior', info.samples, 'maxevals', 1)) <= f);
prior = rmfield(info.samples, 'residuals');
assert_error(@() DIRECT_auto(P, [0 5; 0 1], short('prior', prior)), 'dgo:option', 'residuals');
end

function varargout = without_warnings(P, OPTS)
state = warning('off', 'all');
restorer = onCleanup(@() warning(state));
[varargout{1:nargout}] = DIRECT_auto(P, [0 5; 0 1], OPTS);
end

function test_lsqdirect_stops_by_itself_and_reports()
t = (1:8)';
fun = @(x) x(1) * x(2) * t - 6 * t + 0.1 * sin(t.^2);
printed = evalc('lsqdirect(fun, [1 1], [9 9], struct(''MaxFunEvals'', 100));');
[x, resnorm, residual, exitflag, output] = lsqdirect(fun, [1 1], [9 9], struct('Display', 'off'));
assert_equal([size(x), size(output.stderr), exitflag], [1 2 1 2 1]);
assert_equal(residual, fun(x));
assert_near(resnorm, residual' * residual, 1e-15);
assert(output.funcCount < 2000 && all(isnan(output.stderr)));
assert_contains(printed, 'x(1) and x(2) are determined only in combination');
end

function test_a_library_fit_has_residuals_and_their_sum()
P = dgo.problem('Misra1a');
assert_near(P.f(P.xmin), P.globalmin, 1e-9);
assert_near(sum(P.residuals(P.xmin).^2), P.globalmin, 1e-9);
[f, ~, ~, info] = DIRECT_auto(P, P.bounds, short());
assert_near([f; info.stderr] ./ [P.globalmin; 2.7070075241; 7.2668688436e-6], [1; 1; 1], 1e-4);
options = struct('Display', 'off', 'Algorithm', 'DIRECT_GL');
[~, resnorm] = lsqdirect(P.residuals, P.bounds(:, 1)', P.bounds(:, 2)', [], options);
assert_near(resnorm, P.globalmin, 1e-8);
end

function test_wrong_input_is_refused()
D = [0 5; 0 1];
P.residuals = @decay;
assert_error(@() DIRECT(P, D, short('maximize', true)), 'dgo:option', 'maximize');
assert_error(@() DIRECT(P, D, short('autostop', true)), 'dgo:option', 'DIRECT_auto');
assert_error(@() DIRECT(setfield(P, 'f', @sum), D), 'dgo:objective', 'takes the place of P.f');
P.residuals = @(x) ones(2 + (x(1) > 3), 1);
assert_error(@() DIRECT(P, D, short()), 'dgo:objective', 'return as many');
end
