// Whether Rouge knows a language decides the markup around a code block, so this table has all of Rouge 3.30's
// names. An entry is `names=grammar`. With no `=`, Prism's grammar has the first name. With nothing after it, the
// code is wrapped as highlighted code but not coloured.
const TABLE = `
  abap actionscript,as,as3 ada apache=apacheconf apex apiblueprint,apib=markdown applescript armasm augeas,aug= awk
  batchfile,bat,batch,dosbatch,winbatch=batch bbcbasic=basic bibtex,bib= biml=markup bpf= brainfuck
  brightscript,bs,brs bsl c ceylon=java cfscript,cfc clean=haskell clojure,clj,cljs cmake cmhg=
  coffeescript,coffee,coffee-script common_lisp,cl,common-lisp,elisp,emacs-lisp,lisp=lisp conf,config,configuration
  console,terminal,shell_session,shell-session coq cpp,c++ crystal,cr csharp,c#,cs css csvs= cuda=cpp cypher
  cython,pyx,pyrex=python d,dlang dafny=clike dart datastudio=sql diff,patch,udiff digdag=yaml
  docker,dockerfile,Dockerfile dot ecl=clike eex,leex,heex=markup eiffel elixir,exs elm email,eml,e-mail= epp=
  erb,eruby,rhtml erlang,erl escape,esc= factor fluent,ftl= fortran freefem,ff=cpp fsharp gdscript,gd ghc-cmm,cmm=c
  ghc-core=haskell gherkin,cucumber,behat glsl go,golang gradle=groovy graphql groovy hack,hh=php haml,HAML
  handlebars,hbs,mustache haskell,hs haxe,hx hcl hlsl hocon=hcl hql=sql html=markup http hylang,hy=clojure idlang=
  idris,idr igorpro= ini io irb,pry irb_output= isabelle,isa,Isabelle= isbl= j janet,jdn=clojure java
  javascript,js jinja,django=django jsl= json json-doc,jsonc=json jsonnet=json5 jsp=markup jsx,react julia,jl kotlin
  lasso,lassoscript= lean= liquid literate_coffeescript,litcoffee= literate_haskell,lithaskell,lhaskell,lhs=
  livescript,ls llvm lua lustre= lutin= m68k=nasm magik= make,makefile,mf,gnumake,bsdmake=makefile markdown,md,mkd
  mason=markup mathematica,wl=wolfram matlab,m meson=python minizinc= moonscript,moon mosel= msgtrans= mxml=markup
  nasm nesasm,nes=asm6502 nginx nial= nim,nimrod nix,nixos objective_c,objc,obj-c,obj_c,objectivec=objectivec
  objective_cpp,objcpp,obj-cpp,obj_cpp,objectivecpp,objc++,obj-c++,obj_c++,objectivec++=objectivec ocaml ocl,OCL=
  openedge= opentype_feature_file,fea,opentype,opentypefeature= pascal perl,pl php,php3,php4,php5 plaintext,text=
  plist= plsql pony=clike postscript,postscr,ps,eps= powershell,posh,microsoftshell,msshell praat= prolog
  prometheus=promql properties protobuf,proto puppet,pp python,py q,kdb+ qml r,R,s,S racket reasonml=reason rego
  rescript robot_framework,robot,robot-framework=robotframework ruby,rb rust,rs sas sass scala scheme scss sed=
  shell,bash,zsh,ksh,sh sieve= slice=clike slim=pug smalltalk,st,squeak smarty sml,ml solidity sparql sqf sql
  ssh=conf stan stata supercollider swift systemd,unit-file syzlang= syzprog= tap tcl terraform,tf=hcl
  tex,TeX,LaTeX,latex=latex toml tsx ttcn3=clike tulip= turtle twig typescript,ts vala vb,visualbasic=visual-basic
  vcl,varnishconf,varnish=clike velocity verilog vhdl viml,vim,vimscript,ex=vim vue,vuejs=markup wollok=clike
  xml=markup xojo,realbasic xpath=xquery xquery yaml,yml yang zig,zir
`;

export interface Language {
  /** Rouge's main name for it. */
  name: string;
  /** Empty for code that is not coloured. */
  grammar: string;
}

function readEntry(entry: string): [string, Language][] {
  const [list = '', grammar] = entry.split('=');
  const names = list.split(',');
  const name = names[0] ?? '';
  return names.map((alias) => [alias, { name, grammar: grammar ?? name }]);
}

export const LANGUAGES: ReadonlyMap<string, Language> = new Map(TABLE.trim().split(/\s+/).flatMap(readEntry));
