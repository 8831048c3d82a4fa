/* The order of the C rewrites, and what several of them share. */
#include "c/fixes.h"

void visit_tokens(const struct unit *unit, token_visitor *visit, void *context)
{
    for (const struct token *token = unit->code; token < unit->code_end; token++)
        visit(token, unit->code_end, context);
    for (size_t i = 0; i < unit->macros.definitions.count; i++) {
        const struct macro *macro = &unit->macros.definitions.items[i];
        for (const struct token *token = macro->body; token < macro->end; token++)
            visit(token, macro->end, context);
    }
}

void rename_listed(const struct token *token, const struct token *end, void *names)
{
    (void)end;
    if (token->kind == TOKEN_NAME && map_find(names, token->text))
        insert_after(token, "_");
}

void hide_from_headers(const struct unit *unit, const char *name, enum hidden_kind kind,
                       const char *headers)
{
    for (size_t i = 0; i < unit->system_includes.count; i++) {
        const struct system_include *include = &unit->system_includes.items[i];
        if (!is_one_of(include->name, headers))
            continue;
        /* glibc pastes function names into other macros' names, which this form leaves alone. */
        if (kind == HIDE_FUNCTION)
            insert_before(include->hash,
                          format("#define %s(...) hidden_%s(__VA_ARGS__)\n", name, name));
        else if (kind == HIDE_NAME)
            insert_before(include->hash, format("#define %s hidden_%s\n", name, name));
        source_replace(include->last->source, include->last->line_end, 0,
                       format("\n#undef %s", name));
    }
}

bool is_defined_by_program(const struct symbol *symbol)
{
    for (size_t i = 0; i < symbol->declarators.count; i++) {
        const struct declarator *declarator = symbol->declarators.items[i];
        bool global =
            declarator->declaration->scope == SCOPE_FILE || has_storage(declarator, "extern");
        if (global && (!declarator->parameters || has_storage(declarator, "static")))
            return true;
    }
    return symbol->definition || symbol->is_enumerator;
}

static void note_vendor_name(const struct token *token, const struct token *end, void *found)
{
    (void)end;
    *(bool *)found |= is(token, "SGI");
}

/* SGI was for Makefiles to define, so a program may have another use for the name. */
static void free_vendor_name(const struct unit *unit)
{
    bool found = false;
    visit_tokens(unit, note_vendor_name, &found);
    for (size_t i = 0; i < unit->macros.definitions.count; i++)
        found |= is(unit->macros.definitions.items[i].parameters - 1, "SGI");
    if (found)
        PUSH(&unit->rewrite->flags, "-USGI");
}

void rewrite_c(struct rewrite *rewrite)
{
    struct unit unit = {.rewrite = rewrite};
    read_unit(&unit);
    struct outline outline = {.unit = &unit};
    read_outline(&outline);

    fix_gl_names(&outline);
    fix_x11_types(&unit);
    fix_libc_names(&outline);
    fix_functions(&outline);
    fix_declaration_order(&outline);
    fix_variables(&outline);
    delete_removed_declarators(&outline);
    fix_tokens(&unit);
    fix_rand(&unit);
    free_vendor_name(&unit);

    if (unit.prologue.length) {
        struct source *source = rewrite->sources.items[0];
        source_replace(source, source_mark_length(source), 0, unit.prologue.bytes);
        source->edits.items[source->edits.count - 1].order = 0;
    }
}

void rewrite_cplusplus(struct rewrite *rewrite)
{
    struct unit unit = {.rewrite = rewrite};
    string_list language = {0};
    PUSH(&language, "-D__cplusplus");
    define_initial_macros(&unit.macros, &language);
    read_unit(&unit);
    struct outline outline = {.unit = &unit};
    match_brackets(&outline);
    fix_old_cplusplus(&outline);
    fix_x11_types(&unit);
    fix_rand(&unit);
    free_vendor_name(&unit);
}
