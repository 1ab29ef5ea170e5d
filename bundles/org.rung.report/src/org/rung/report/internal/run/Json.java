package org.rung.report.internal.run;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rung.core.InputException;
import org.rung.core.Octets;
import org.rung.core.SourceLocation;

/** Records as JSON. The names of their components are the stored format, so renaming one needs a new format version. */
final class Json {
    static final Gson GSON = new GsonBuilder()
            .disableHtmlEscaping()
            .serializeNulls()
            .setStrictness(Strictness.STRICT)
            .registerTypeHierarchyAdapter(Path.class, asText(Path::of))
            .registerTypeAdapter(Instant.class, asText(Instant::parse))
            .registerTypeAdapter(Duration.class, asText(Duration::parse))
            .registerTypeAdapter(
                    Octets.class,
                    asText(hex -> Octets.of(HexFormat.ofDelimiter(" ").parseHex(hex))))
            .registerTypeAdapterFactory(new Complete())
            .create();

    private Json() {}

    /** Reads one stored value; whatever is wrong with it is blamed on {@code place}. */
    static <T> T read(SourceLocation place, Supplier<T> reading) {
        try {
            return Objects.requireNonNull(reading.get());
        } catch (InputException worded) {
            throw new InputException(place, worded.problem());
        } catch (RuntimeException damaged) {
            throw new InputException(place, "this file of the run is damaged");
        }
    }

    private static <T> TypeAdapter<T> asText(Function<String, T> parse) {
        return new TypeAdapter<>() {
            @Override
            public void write(JsonWriter out, T value) throws IOException {
                out.value(value.toString());
            }

            @Override
            public T read(JsonReader in) throws IOException {
                return parse.apply(in.nextString());
            }
        };
    }

    /** Lets null stand for an empty {@code Optional} and for nothing else. */
    private static final class Complete implements TypeAdapterFactory {
        @Override
        @SuppressWarnings("unchecked")
        public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
            Class<?> raw = type.getRawType();
            if (raw == Optional.class) {
                ParameterizedType optional = (ParameterizedType) type.getType();
                return (TypeAdapter<T>) optional(gson.getAdapter(TypeToken.get(optional.getActualTypeArguments()[0])));
            }
            return JsonElement.class.isAssignableFrom(raw) ? null : required(gson.getDelegateAdapter(this, type));
        }

        private static <T> TypeAdapter<Optional<T>> optional(TypeAdapter<T> content) {
            return new TypeAdapter<>() {
                @Override
                public void write(JsonWriter out, Optional<T> value) throws IOException {
                    if (value.isPresent()) {
                        content.write(out, value.get());
                    } else {
                        out.nullValue();
                    }
                }

                @Override
                public Optional<T> read(JsonReader in) throws IOException {
                    if (in.peek() != JsonToken.NULL) {
                        return Optional.of(content.read(in));
                    }
                    in.nextNull();
                    return Optional.empty();
                }
            };
        }

        private static <T> TypeAdapter<T> required(TypeAdapter<T> plain) {
            return new TypeAdapter<>() {
                @Override
                public void write(JsonWriter out, T value) throws IOException {
                    plain.write(out, value);
                }

                @Override
                public T read(JsonReader in) throws IOException {
                    T value = Objects.requireNonNull(plain.read(in));
                    if (value instanceof Record whole) {
                        requireComponents(whole);
                    }
                    return value;
                }
            };
        }

        private static void requireComponents(Record whole) {
            try {
                for (RecordComponent component : whole.getClass().getRecordComponents()) {
                    Objects.requireNonNull(component.getAccessor().invoke(whole));
                }
            } catch (ReflectiveOperationException unreadable) {
                throw new JsonParseException(unreadable);
            }
        }
    }
}
