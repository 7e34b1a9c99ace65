function value = request(name, varargin)
%REQUEST Call one of the operations of jdgo.bridge.Requests, and return its result.
dgo.internal.connect();
value = dgo.internal.receive( ...
    javaMethod('call', 'jdgo.bridge.Requests', name, dgo.internal.pack(varargin)));
end
