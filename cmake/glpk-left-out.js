// GLPK's solvers refer to its presolver, cuts, heuristics and gzip, which core/lp never switches on
// and which every visitor would download. Emscripten links these names to an abort instead.
/* global LibraryManager, mergeInto, abort */
const leftOut = `
  _glp_npp_build_prob _glp_npp_create_wksp _glp_npp_delete_wksp _glp_npp_integer _glp_npp_load_prob
  _glp_npp_postprocess _glp_npp_simplex _glp_npp_unload_sol
  glp_cfg_free glp_cfg_init glp_clq_cut glp_cov_free glp_cov_gen1 glp_cov_init glp_gmi_gen
  glp_mir_free glp_mir_gen glp_mir_init _glp_ios_feas_pump _glp_ios_proxy_heur
  _glp_zlib_gzclose _glp_zlib_gzerror _glp_zlib_gzopen _glp_zlib_gzread _glp_zlib_gzwrite`;

for (const name of leftOut.trim().split(/\s+/)) {
  mergeInto(LibraryManager.library, {
    [name]: function () {
      abort("this part of GLPK is left out of the build");
    },
  });
}
