// Renka's CSHEP2D as Scilab offers it. The job comes in environment variables.
function values = read_doubles(path)
    info = fileinfo(path);
    handle = mopen(path, "rb");
    values = mget(info(1) / 8, "dl", handle);
    mclose(handle);
endfunction

nodes = [matrix(read_doubles(getenv("POINTS")), 2, -1); read_doubles(getenv("VALUES"))]';
axis = linspace(0, 1, strtod(getenv("SIDE")));
[x, y] = ndgrid(axis, axis);
fitting = [];
evaluating = [];
for run = 1:strtod(getenv("RUNS"))
    tic();
    model = cshep2d(nodes);
    fitting(run) = toc();
    tic();
    answer = eval_cshep2d(x, y, model);
    evaluating(run) = toc();
end
handle = mopen(getenv("OUTPUT"), "wb");
mput(answer(:), "dl", handle);
mclose(handle);
mprintf("{""fit"": [%s], ""evaluate"": [%s]}\n", strcat(msprintf("%.6f\n", fitting), ","), strcat(msprintf("%.6f\n", evaluating), ","));
