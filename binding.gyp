{
  'targets': [
    {
      'target_name': 'node_efl',
      'sources': ['<!@(node -e "import(\'./scripts/native-sources.js\').then((m) => console.log(...m.nativeSources()))")'],
      'include_dirs': ['<!(node -p "require(\'node-addon-api\').include_dir")'],
      'defines': ['NAPI_VERSION=8', 'NAPI_DISABLE_CPP_EXCEPTIONS', 'EFL_BETA_API_SUPPORT'],
      # As system headers, so that warnings are about our code alone.
      'cflags': ['<!@(pkg-config --cflags elementary efreet | sed "s/-I/-isystem/g")'],
      'cflags!': ['-O3'],
      'cflags_cc': ['-O2', '-Wall', '-Wextra', '-fvisibility=hidden'],
      # Naming few libraries keeps the binary portable. EFL holds pointers into it, so it is never unloaded.
      'ldflags': ['-Wl,--as-needed', '-Wl,-z,nodelete'],
      'libraries': ['<!@(pkg-config --libs elementary efreet)', '-ldl'],
    },
  ],
}
