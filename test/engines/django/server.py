"""A Django REST framework server for the conformance tables: python3 server.py <port> <folder> <PostgreSQL URL>.

The posts are on SQLite. The items are on PostgreSQL, in tables that the tests make and fill.
"""

import sys
from urllib.parse import urlparse

import django
from django.conf import settings

port, folder, postgres_url = sys.argv[1:]
postgres = urlparse(postgres_url)

settings.configure(
    SECRET_KEY="tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=[__name__],
    DATABASES={
        "default": {"ENGINE": "django.db.backends.sqlite3", "NAME": f"{folder}/db.sqlite3"},
        "postgres": {
            "ENGINE": "django.db.backends.postgresql",
            "NAME": postgres.path[1:],
            "HOST": postgres.hostname,
            "PORT": postgres.port,
            "USER": postgres.username,
            "PASSWORD": postgres.password,
            # A connection for each request would take most of the tests' time.
            "CONN_MAX_AGE": None,
        },
    },
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    USE_TZ=True,
    REST_FRAMEWORK={"DEFAULT_AUTHENTICATION_CLASSES": [], "UNAUTHENTICATED_USER": None},
)
django.setup()

from django.contrib.postgres.fields import ArrayField
from django.core.servers.basehttp import WSGIRequestHandler, run
from django.core.wsgi import get_wsgi_application
from django.db import connection, models, transaction
from django.urls import path
from django_filters.rest_framework import CharFilter, DjangoFilterBackend, FilterSet
from rest_framework import decorators, filters, generics, pagination, response, serializers


class Author(models.Model):
    name = models.TextField()
    country = models.TextField(null=True)


class Tag(models.Model):
    pass


class Post(models.Model):
    title = models.TextField()
    note = models.TextField(null=True)
    views = models.IntegerField()
    score = models.DecimalField(null=True, max_digits=8, decimal_places=2)
    published = models.BooleanField(null=True)
    status = models.TextField(null=True)
    released_on = models.DateField(null=True)
    created_at = models.DateTimeField(null=True)
    tags = models.JSONField(null=True)
    tag_ids = models.ManyToManyField(Tag)
    author = models.ForeignKey(Author, models.CASCADE, null=True)
    stock_qty = models.IntegerField()
    delta_q = models.IntegerField()


class Comment(models.Model):
    post = models.ForeignKey(Post, models.CASCADE, related_name="comments")
    body = models.TextField(null=True)
    stars = models.IntegerField()
    posted_at = models.DateTimeField(null=True)


class Owner(models.Model):
    first_name = models.TextField(null=True)
    last_name = models.TextField(null=True)

    class Meta:
        db_table = "owners"


class Item(models.Model):
    """As inspectdb describes the table. It takes the types that Django lacks for text."""

    owner = models.ForeignKey(Owner, models.CASCADE, null=True, related_name="items")
    name = models.TextField()
    note = models.TextField(null=True)
    ref = models.UUIDField(null=True)
    stage = models.TextField(null=True)
    email = models.TextField(null=True)
    code = models.CharField(null=True, max_length=5)
    qty = models.SmallIntegerField(null=True)
    pages = models.IntegerField(null=True)
    big = models.BigIntegerField(null=True)
    cents = models.IntegerField(null=True)
    at = models.DateTimeField(null=True)
    naive = models.DateTimeField(null=True)
    epoch = models.IntegerField(null=True)
    day = models.DateField(null=True)
    opens = models.TimeField(null=True)
    meta = models.JSONField(null=True)
    labels = models.JSONField(null=True)
    tags = ArrayField(models.TextField(), null=True)
    ratio = models.FloatField(null=True)
    fee = models.TextField(null=True)
    millis = models.BigIntegerField(null=True)

    class Meta:
        db_table = "items"


class Line(models.Model):
    item = models.ForeignKey(Item, models.CASCADE, related_name="lines")
    lang = models.TextField(null=True)
    body = models.TextField(null=True)
    stars = models.IntegerField(null=True)
    at = models.DateTimeField(null=True)

    class Meta:
        db_table = "lines"


def serializer_of(table, **related):
    meta = type("Meta", (), {"model": table, "fields": "__all__"})
    return type("Serializer", (serializers.ModelSerializer,), {**related, "Meta": meta})


class Pages(pagination.PageNumberPagination):
    page_size = 10
    page_size_query_param = "page_size"
    max_page_size = 100


ORDER = ["exact", "in", "gt", "gte", "lt", "lte", "range", "isnull"]
TEXT = ORDER + ["icontains", "istartswith", "iendswith", "iregex"]

LOOKUPS = {
    **dict.fromkeys(["id", "views", "score", "released_on", "created_at", "delta_q"], ORDER),
    "stock_qty": ["exact", "in", "gt", "gte", "lt", "isnull"],
    **dict.fromkeys(["title", "note", "status", "author__name", "author__country", "comments__body"], TEXT),
    **dict.fromkeys(["published", "author", "tag_ids"], ["exact", "isnull"]),
    # A foreign key has no range lookup.
    "author_id": [lookup for lookup in ORDER if lookup != "range"],
}


class PostFilter(FilterSet):
    class Meta:
        model = Post
        fields = LOOKUPS


class Posts(generics.ListAPIView):
    queryset = Post.objects.select_related("author").prefetch_related("comments", "tag_ids")
    serializer_class = serializer_of(
        Post,
        author_id=serializers.IntegerField(),
        author=serializer_of(Author)(),
        comments=serializer_of(Comment)(many=True),
    )
    pagination_class = Pages
    filter_backends = [DjangoFilterBackend, filters.OrderingFilter, filters.SearchFilter]
    ordering_fields = ["id"]
    search_fields = ["title"]
    filterset_class = PostFilter


ITEM_LOOKUPS = {
    **dict.fromkeys("id ref stage qty pages big cents at naive epoch day opens ratio fee millis".split(), ORDER),
    **dict.fromkeys("name note email code owner__first_name owner__last_name".split(), TEXT),
    "owner": ["isnull"],
}


class ItemFilter(FilterSet):
    meta__color = CharFilter()

    class Meta:
        model = Item
        fields = ITEM_LOOKUPS


class Items(Posts):
    queryset = Item.objects.using("postgres").select_related("owner").prefetch_related("lines")
    serializer_class = serializer_of(
        Item,
        # JavaScript would round it as a number.
        big=serializers.CharField(),
        # The framework would take a time with no zone for one in TIME_ZONE.
        naive=serializers.ReadOnlyField(),
        owner=serializer_of(Owner)(),
        lines=serializer_of(Line)(many=True),
    )
    filterset_class = ItemFilter


class DeepItems(Items):
    """Each owner holds all of their items too."""

    queryset = Items.queryset.prefetch_related("owner__items__lines")
    serializer_class = serializer_of(
        Item,
        naive=serializers.ReadOnlyField(),
        owner=serializer_of(Owner, items=serializer_of(Item, lines=serializer_of(Line)(many=True))(many=True))(),
        lines=serializer_of(Line)(many=True),
    )


@decorators.api_view(["GET"])
def lookups(request):
    return response.Response({"posts": LOOKUPS, "items": {**ITEM_LOOKUPS, "meta__color": ["exact"]}})


@decorators.api_view(["POST"])
@transaction.atomic
def load(request):
    for table in [Comment, Post, Author, Tag]:
        table.objects.all().delete()
    Tag.objects.bulk_create(Tag(id) for id in range(20))
    Author.objects.bulk_create(Author(**row) for row in request.data["authors"])
    for row in request.data["posts"]:
        tag_ids = row.pop("tag_ids")
        Post.objects.create(**row).tag_ids.set(tag_ids or [])
    Comment.objects.bulk_create(Comment(**row) for row in request.data["comments"])
    return response.Response(status=204)


urlpatterns = [
    path("posts/", Posts.as_view()),
    path("items/", Items.as_view()),
    path("deep_items/", DeepItems.as_view()),
    path("lookups/", lookups),
    path("load/", load),
]

with connection.schema_editor() as editor:
    for table in [Author, Tag, Post, Comment]:
        editor.create_model(table)

# Otherwise each response waits 40 ms for an acknowledgement.
WSGIRequestHandler.disable_nagle_algorithm = True
run("127.0.0.1", int(port), get_wsgi_application(), threading=True)
