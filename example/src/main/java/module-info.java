module example {
    requires org.surd;
}
