//! Options that are one of several words.

/// Declares an option that is one of several words, written in kebab case. The first is its default.
macro_rules! choice {
    ($(#[$doc:meta])* $name:ident { $(#[$own:meta])* $first:ident $(, $(#[$other:meta])* $rest:ident)* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        #[serde(rename_all = "kebab-case")]
        pub enum $name {
            $(#[$own])*
            #[default]
            $first,
            $($(#[$other])* $rest,)*
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                serde::Serialize::serialize(self, formatter)
            }
        }
    };
}
